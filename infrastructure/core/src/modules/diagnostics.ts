import type { Report } from '../errors/report.ts';
import type { Dispose } from '../lifetime/dispose.ts';

/** An event that was published, a command that was executed, or a report that was logged. */
export type Activity =
  | {
      readonly kind: 'event' | 'command';
      readonly id: string;
      readonly module: string;
      readonly payload: unknown;
    }
  | { readonly kind: 'report'; readonly report: Report };

export interface Provision {
  readonly kind: 'service' | 'collection';
  readonly id: string;
  readonly name?: string;
  readonly module: string;
}

/** A window on the running application, for tools and tests. */
export interface Diagnostics {
  services(): Provision[];
  subscribe(listener: (activity: Activity) => void): Dispose;
}
