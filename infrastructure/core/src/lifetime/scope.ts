import type { StoreApi } from 'zustand/vanilla';
import type { Phase, Report } from '../errors/report.ts';
import type { HostedRegion, HostedView, ViewSource } from '../regions/hosted.ts';
import type { Dispose } from './dispose.ts';

/** Keeps a release from storage until the manifest has confirmed it. */
export interface WriteHold {
  /** Resolves once it may write. */
  readonly until: Promise<void>;
  /** It was taken back, and its changes are none of the user's. So the next release starts from storage. */
  readonly isVoid: () => boolean;
}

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
  /** The views that it has registered, staged or not. Only a release keeps count of them. */
  readonly sources?: Set<ViewSource>;
  /** The views that its entry in the catalog declares. */
  readonly views?: readonly { readonly region: string; readonly id: string; readonly path?: string }[];
  /** Set once its commit is over, so what it adds from then on may be the user's doing. */
  isRunning?: boolean;
  trial?: Trial;
  /** Takes a view's error, and says so, while a swap can still be taken back. */
  intercept?(view: HostedView, error: unknown): boolean;
  /** Gives nothing if it may write this store to storage at once. */
  holdWrites?(store: StoreApi<object>): WriteHold | undefined;
  log(report: Report): void;
}

/** Set on a staged activation while the host renders its views out of sight, in regions of their own. */
export interface Trial {
  /** True while those views mount or unmount, which they will do again after the commit. */
  readonly isMuted: boolean;
  /** Takes in a view that is registered meanwhile. */
  offer(source: ViewSource): Dispose;
  /** The mounted region of that name, in the trial or in the page. */
  findRegion(name: string): HostedRegion | undefined;
  /** Runs a step that the trial waits for, and fails with. */
  include(step: () => unknown): void;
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
  /** The same for what other modules would notice, such as a publish. A trial's is dropped, or it would come twice. */
  act(action: () => void): void;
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
