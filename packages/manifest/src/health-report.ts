import type { Canary } from './manifest.ts';

/** What a page tells the site's monitor. Each browser says each thing once for a step. */
export interface HealthReport {
  readonly module: string;
  readonly version: string;
  /** The module's canary and its percentage at the time, such as `2.0.0@5`. It is empty if there was none. */
  readonly step: string;
  /** A release that could not start has run and failed. */
  readonly kind: 'ran' | 'failed';
  /** The first error, in a report of a failure. Its stack has a line for each frame in a script file. */
  readonly error?: { readonly phase: string; readonly message: string; readonly stack: string };
}

/** The body of a page's POST to the monitor, as JSON. */
export interface HealthMessage {
  readonly formatVersion: 1;
  readonly reports: readonly HealthReport[];
}

/** The most that a monitor takes: bytes and reports in one body, and characters in an error's two texts. */
export const healthLimits = { bytes: 16_384, reports: 20, message: 300, stack: 2000 };

export const stepOf = (canary: Pick<Canary, 'version' | 'percent'> | undefined): string =>
  canary ? `${canary.version}@${canary.percent}` : '';
