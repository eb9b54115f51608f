import type { StoreApi } from 'zustand/vanilla';
import type { ModuleContext } from '../modules/module-context.ts';

export interface StateOptions<T extends object> {
  /** Raise it whenever the state's shape changes in a way that needs `migrate`. */
  readonly version: number;
  /** Plain data. A field that earlier state lacks takes its value from here. */
  readonly initial: T;
  /** Brings state of an earlier version up to this one. */
  migrate?(state: unknown, fromVersion: number): NoInfer<T>;
  /** Keeps the state across visits; see `@mullion/infrastructure/storage`. */
  readonly storage?: StateStorage<NoInfer<T>>;
}

/** Connects a store to a place that outlives the page. */
export type StateStorage<T extends object> = (binding: {
  /** Unique to the site, the module and the key. */
  readonly name: string;
  readonly store: StoreApi<T>;
  readonly options: StateOptions<T>;
  /** Write only from its `whenLive` on. In a page that starts offline, that waits for the manifest to answer or fail. */
  readonly context: ModuleContext;
  /** Runs an action once this release is the module's current one, which may be before it may write. */
  readonly whenCurrent?: (action: () => void) => void;
  /** Notes that last as long as the page, for one release to hand to the next. */
  readonly memory: Map<string, unknown>;
}) => void;
