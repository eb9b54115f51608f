import type { Health } from './health.ts';

/** The part of the counts that a rollout needs. A source may give more. */
export interface Focus {
  readonly name: string;
  readonly step: string;
}

export interface Reading extends Health {
  /** Why the counts may be out of date, if they may. */
  readonly warning?: string;
}

/** Asks a monitor, or Prometheus. Each text in the answer is one printable line. */
export type HealthSource = (signal: AbortSignal, focus?: Focus) => Promise<Reading>;
