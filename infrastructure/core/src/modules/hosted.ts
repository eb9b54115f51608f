// The inside of a module, which only the infrastructure and the host see. An activation owns scopes and views,
// and each view has a scope and a region. As these types refer to one another, they share this file.
import type { ReactNode } from 'react';
import type { StoreApi } from 'zustand/vanilla';
import type { Phase, Report } from '../errors/report.ts';
import type { Emitter } from '../lifetime/create-emitter.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import type { Navigation, NavigationRequest, NavigationResult } from '../navigation/navigation.ts';
import type { Activation } from '../regions/region.ts';
import type { View, ViewHooks } from '../regions/view.ts';
import type { ViewContent, ViewContext, ViewDefinition } from './module-context.ts';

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
  watcher?: OwnerWatcher;
  /** Takes a view's error, and says so, while a swap can still be taken back. */
  intercept?(view: HostedView, error: unknown): boolean;
  /** Gives nothing if it may write this store to storage at once. */
  holdWrites?(store: StoreApi<object>): WriteHold | undefined;
  log(report: Report): void;
}

/** Hears what an activation does, by which the host accounts for the user's actions. */
export interface OwnerWatcher {
  wrote(key: string, before: object, after: object): void;
  navigates(): void;
  /** An event that would not be replayed is about to reach a subscriber. What this gives is called afterwards. */
  hears(scope: Scope): Dispose | undefined;
  /** A view has closed, or has said whether it holds work. */
  changed(): void;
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

/** The time until every start-up module has loaded or failed. */
export interface Startup {
  isPending(): boolean;
  readonly finished: Promise<void>;
}

/** A view's definition, as one module registered it. */
export interface ViewSource {
  readonly definition: ViewDefinition;
  readonly scope: Scope;
  /** Created by navigation only. */
  readonly isRoute: boolean;
  /** Registered by a running module just after the user did something, as a document that they opened is. */
  readonly isOpenedByUser: boolean;
  readonly region: HostedRegion;
  /** Ends the registration. */
  release(): void;
  /** Aborted once the registration has ended for good. */
  readonly signal: AbortSignal;
  createContext(view: HostedView): ViewContext;
}

export interface HostedView extends View {
  readonly source: ViewSource;
  readonly scope: Scope;
  readonly region: RegionState;
  readonly manager: RegionManager;
  /** That of a scoped view. It passes to the view's replacement, with the documents and journals inside. */
  ownManager?: RegionManager;
  /** Counts up within the region, so it gives the order of addition. */
  readonly serial: number;
  /** The same for a view and for those that take its place in later releases. */
  readonly identity: object;
  /** The view that it replaces, which stays mounted and paused for as long as the swap can be taken back. */
  paused?: HostedView;
  /** Whether the view holds work, by each who has said so. */
  readonly words: ReadonlyMap<object, boolean>;
  /** Without `hasWork`, the speaker's word is taken back. */
  say(speaker: object, hasWork?: boolean): void;
  content: ViewContent;
  hooks: readonly ViewHooks[];
  arrival?: NavigationRequest;
  /** Active in its region, whatever its parent is. */
  isSelected: boolean;
  /** A view renders nothing until it is first selected. */
  wasSelected: boolean;
  getContext(): ViewContext;
  /** Tells the hooks if `isActive` has changed. */
  refresh(): void;
}

/** What `routeByPath` adds to its region. */
export interface Routing {
  basePathOf(source: ViewSource): string;
  /** Whether anything in the view listens to the history. */
  hasRouter(view: HostedView): boolean;
  wrap(view: HostedView, content: ReactNode): ReactNode;
  /** The not-found view, for an adapter that has a place for it, and for after one that has none. */
  readonly notFound: ReactNode;
  readonly extra: ReactNode;
}

/** A behaviour that must know of a region before its first view is created. */
export interface EarlyBehaviour {
  prepare?(region: HostedRegion): void;
}

export interface RegionState {
  readonly name: string;
  readonly startup: Startup;
  routing?: Routing;
  pausesHidden?: boolean;
  readonly manager: RegionManager;
  isMounted(): boolean;
  showsAll(): boolean;
  mount(activation: Activation): Dispose;
  /** Throws, and changes nothing, if a view has its id. */
  register(source: ViewSource): Dispose;
  knows(id: string): boolean;
  targets(): Iterable<string>;
  listSources(): ViewSource[];
  /** Makes a new instance, or throws. The region holds it only once it is shown. */
  create(id: string): HostedView;
  show(view: HostedView): void;
  holds(view: View): boolean;
  views(): readonly HostedView[];
  activeViews(): readonly HostedView[];
  find(id: string): HostedView | undefined;
  activate(view: View | string): void;
  deactivate(view: View | string): void;
  remove(view: View | string): void;
  /** The user is at work in the active view, so a tab that arrives later must not displace it. */
  keepSelection(): void;
  sortBy(comparator: (a: View, b: View) => number): Dispose;
  getContext(): unknown;
  setContext(context: unknown): void;
  touch(): void;
  subscribe(listener: () => void): Dispose;
}

export interface HostedRegion extends RegionState {
  readonly navigation: Navigation;
  select(view: HostedView): Promise<NavigationResult>;
}

export interface RegionManager {
  /** The scoped view that it belongs to. */
  parent?: HostedView;
  readonly mounts: Emitter<{ name: string; mounted: boolean }>;
  /** A region exists from its first mention, and keeps its views while it is not mounted. */
  region(name: string): HostedRegion;
  mounted(): HostedRegion[];
  createScoped(parent: HostedView): RegionManager;
}
