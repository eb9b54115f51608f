// What /health.json adds to `Health` for the monitor's own page. Times are milliseconds since the epoch.
import type { Counts, Health, ReleaseHealth, SeenError } from '../../health/health.ts';
import type { Judgement } from '../../health/judge.ts';

export interface DetailedError extends SeenError {
  readonly phase: string;
  /** The text of the line that `source` names. */
  readonly code?: string;
  /** Each frame as its source line, or else as it was reported. */
  readonly frames: readonly string[];
  readonly lastSeen: number;
}

export interface DetailedRelease extends ReleaseHealth {
  readonly errors: readonly DetailedError[];
}

export interface Publication {
  readonly by?: string;
  readonly time?: number;
  readonly note?: string;
}

/** A release's counts in one step. */
export interface Side extends Counts {
  readonly version: string;
  readonly points: readonly (readonly [time: number, browsers: number, failed: number])[];
  readonly published?: Publication;
}

/** The most urgent first. */
export const states = ['worse', 'failing', 'rolled-back', 'undecided', 'sound', 'healthy', 'silent'] as const;
export type State = (typeof states)[number];

export interface ModuleOverview {
  readonly name: string;
  readonly state: State;
  readonly live: Side;
  /** Today's canary, or one that was lately taken back, at `endedAt`. */
  readonly canary?: Side & { readonly percent: number; readonly endedAt?: number };
  readonly judgement?: Judgement;
}

export interface Overview extends Health {
  readonly formatVersion: 1;
  readonly time: number;
  readonly site: string;
  readonly intake: string;
  readonly releases: readonly DetailedRelease[];
  /** Those that the site lists, the most urgent first. */
  readonly modules: readonly ModuleOverview[];
  readonly dropped: Readonly<Record<string, number>>;
  /** The monitor's own. */
  readonly problems: readonly string[];
}
