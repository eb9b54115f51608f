/** What was under way when a report was made. */
export type Phase =
  | 'catalog'
  | 'fetch'
  | 'evaluate'
  | 'register'
  | 'activate'
  | 'load'
  | 'render'
  | 'navigate'
  | 'command'
  | 'event'
  | 'state'
  | 'run'
  | 'dispose';

/** A failure, a warning or a load timing, in a form that monitoring can take as it is. */
export interface Report {
  readonly level: 'error' | 'warning' | 'info';
  readonly phase: Phase;
  readonly message: string;
  readonly module?: string;
  readonly version?: string;
  readonly code?: string;
  readonly cause?: unknown;
  /** Milliseconds, in the report of a finished load. */
  readonly duration?: number;
}

export interface Logger {
  log(report: Report): void;
}
