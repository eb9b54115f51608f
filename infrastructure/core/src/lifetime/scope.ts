import type { Phase, Report } from '../errors/report.ts';
import type { Dispose } from './dispose.ts';

/** One activation of a module, as the host describes it to the infrastructure. */
export interface Owner {
  readonly name: string;
  readonly version?: string;
  /** The module's position in the catalog, which breaks ties in every ordering. */
  readonly rank: number;
  readonly settings: Readonly<Record<string, unknown>>;
  /** The modules that it got a service from; it is activated again when one of them is replaced. */
  readonly uses: Set<string>;
  /** Activations staged for the same commit, whose services it sees until then in place of their live ones. */
  peers: readonly Owner[];
  log(report: Report): void;
  /** One of its views could not be created or rendered. Returns a promise while another release is tried. */
  crashed(error: unknown): Promise<unknown> | void;
  /** The user asked to try again after a crash. */
  retry(): Promise<unknown>;
}

/** Owns what a module or a view registers. */
export interface Scope {
  readonly owner: Owner;
  readonly signal: AbortSignal;
  isLive(): boolean;
  /** Keeps a registration in force while the scope is applied. It may be applied and undone more than once. */
  own(effect: () => Dispose | void): Dispose;
  /** Holds back what can't be undone until the commit is certain, and drops it if that never comes. */
  whenLive(action: () => void): void;
  onDispose(disposer: () => unknown): Dispose;
  /** Runs a module's code, reporting what it throws or rejects with against that module. */
  guard(phase: Phase, action: () => unknown): void;
  report(phase: Phase, cause: unknown): void;
  /** A scope that ends with this one at the latest. */
  child(): Scope;
  dispose(): void;
}

/** A module's scope: staged, then applied, then either confirmed or withdrawn. */
export interface StagedScope extends Scope {
  /** Puts every registration in force, or none if one throws. */
  apply(): void;
  withdraw(): void;
  confirm(): void;
}
