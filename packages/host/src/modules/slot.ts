import type { Logger } from '@mullion/infrastructure';
import type { Runtime, StagedScope, Startup } from '@mullion/infrastructure/hosting';
import type { Candidate, Plan } from '../catalogs/plan.ts';
import type { Remote } from '../loader/remote.ts';
import type { ModuleError } from './module-error.ts';

/** One run of a release's `register` and `activate`, and the scope that owns the result. */
export interface Activation {
  readonly slot: Slot;
  readonly release: Candidate;
  readonly remote: Remote;
  readonly scope: StagedScope;
  /** When it was staged, on the lifecycle's own clock. */
  readonly stagedAt: number;
  crash?: ModuleError;
}

/** Holds a module's places while no release of it runs. */
export interface StandIn {
  readonly scope: StagedScope;
  readonly signature: string;
}

/** All that the host knows of one module in this page. */
export interface Slot {
  plan: Plan;
  /** Whether something has asked for it; `false` once it was unloaded on request. */
  wanted?: boolean;
  running?: Activation;
  standIn?: StandIn;
  /** The release that ran before this one, to return to if a view of this one crashes later. */
  previous?: Candidate;
  /** When its running release last gave way to another. */
  replacedAt: number;
  /** The last code that was loaded, so that activating it again needs no fetch. */
  loaded?: { readonly source: string; readonly remote: Remote };
  attempt?: { readonly controller: AbortController; readonly done: Promise<void> };
  /** By signature, the releases that have failed, and when each may be tried again unasked. */
  readonly broken: Map<string, { readonly count: number; readonly until: number }>;
  /** Set while it has left the catalog, but is still in the middle of something. */
  removal?: AbortController;
  error?: ModuleError;
  loadTime?: number;
}

/** What the steps of a module's lifecycle share. */
export interface Lifecycle {
  readonly element: Element;
  readonly runtime: Runtime;
  readonly logger: Logger;
  readonly startup: Startup;
  readonly slots: ReadonlyMap<string, Slot>;
  /** Milliseconds that a module may take to load, over all the releases that are tried. */
  readonly timeout: number;
  /** A counter that orders stagings and commits. */
  tick(): number;
  /** Loads a module unless it is loaded or has failed; rejects if it is not running afterwards. */
  ensure(name: string): Promise<void>;
  retry(name: string): Promise<void>;
  /** The modules that declare a service and are not running. */
  findProviders(id: string, asker: string): Slot[];
  crashed(activation: Activation, error: unknown): Promise<unknown> | void;
  onChange(slot: Slot, listener: () => void): () => void;
}
