// What a monitor knows, as its admin port gives it at /health.json, and as `health` and `rollout` read it.

/** Browsers that have run a release, and those of them in which it has failed. */
export interface Counts {
  readonly browsers: number;
  readonly failed: number;
}

export interface SeenError {
  readonly message: string;
  /** Such as `src/view.tsx:12`, if a source map tells. */
  readonly source?: string;
  readonly count: number;
}

/** Its counts are the sums of its steps, so a browser that was there for two steps counts twice. */
export interface ReleaseHealth extends Counts {
  readonly name: string;
  readonly version: string;
  /** Each `step` is as `stepOf` gives it. */
  readonly steps: readonly (Counts & { readonly step: string })[];
  /** The most frequent first. */
  readonly errors: readonly SeenError[];
}

export interface Health {
  readonly releases: readonly ReleaseHealth[];
  /** The milliseconds since the monitor started. Prometheus does not tell. */
  readonly uptime?: number;
}

/** The counters at /metrics, which Prometheus adds up. */
export const metricNames = {
  /** With the labels `module`, `version` and `step`. */
  browsers: 'mullion_browsers_total',
  /** With the same labels. */
  failed: 'mullion_failed_browsers_total',
  /** With `module`, `version`, `message` and `source`. */
  errors: 'mullion_errors_total',
  /** With `reason`. */
  dropped: 'mullion_dropped_reports_total',
} as const;
