// A context takes views and stores, and hands a context to each of them. So their types share this file.
import type { ComponentType } from 'react';
import type { StoreApi } from 'zustand/vanilla';
import type { Commands } from '../commands/commands.ts';
import type { Report } from '../errors/report.ts';
import type { Events } from '../events/events.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import type { NavigationResult } from '../navigation/navigation.ts';
import type { RegionToken } from '../regions/define-region.ts';
import type { Region } from '../regions/region.ts';
import type { View, ViewHooks } from '../regions/view.ts';
import type { Services } from '../services/services.ts';
import type { Diagnostics } from './diagnostics.ts';
import type { Modules } from './modules.ts';

export interface NoticeAction {
  readonly label: string;
  run(): unknown;
}

/** All that a module can reach. Whatever it registers here is released when it unloads. */
export interface ModuleContext {
  readonly name: string;
  readonly version: string | undefined;
  /** The site's settings, and over them those of the module's own entry. */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly events: Events;
  readonly commands: Commands;
  readonly services: Services;
  readonly regions: Regions;
  readonly modules: Modules;
  readonly diagnostics: Diagnostics;
  /** Aborted when the module unloads or its activation fails. */
  readonly signal: AbortSignal;
  /** A store that outlives this release of the module. */
  state<T extends object>(key: string, options: StateOptions<T>): StoreApi<T>;
  /** Starts a timer, a listener or the like when the module is committed. `start` returns what stops it. */
  effect(start: () => Dispose | void): Dispose;
  /** Runs `action` once the commit is certain, for what can't be undone, such as a write to storage. */
  whenLive(action: () => unknown): void;
  onDispose(disposer: () => unknown): Dispose;
  /** Postpones upgrades of the module until the handle is called. */
  hold(): Dispose;
  /**
   * Shows a line in the shell's notice area, until the user or the handle dismisses it. Each of `values` fills
   * its `{name}` in the text and the label. The one named `module` is a module's name, and shows as the title of its view.
   */
  notify(text: string, action?: NoticeAction, values?: Readonly<Record<string, string>>): Dispose;
  /** Hands a report to the shell's logger, in this module's name. */
  log(report: Omit<Report, 'module' | 'version'>): void;
}

/** The nearest region manager. */
export interface Regions {
  /** Shows a view in a region, now or when the region mounts. */
  add(region: RegionToken | string, view: ViewDefinition): Dispose;
  /** Makes a view known to a region, to be created when it is navigated to. */
  register(region: RegionToken | string, view: ViewDefinition): Dispose;
  has(region: RegionToken | string): boolean;
  get(region: RegionToken | string): Region;
  /** Hears of each region that mounts or unmounts. */
  subscribe(listener: (change: { readonly name: string; readonly mounted: boolean }) => void): Dispose;
  /**
   * Waits up to five seconds for the region to mount. A call in `activate` starts once the module is
   * live, so `activate` must not await it.
   */
  navigate(
    region: RegionToken | string,
    target: string,
    parameters?: Readonly<Record<string, unknown>>,
  ): Promise<NavigationResult>;
}

/** What a view shows: a React component, or a function that fills an element. */
export interface ViewContent extends ViewHooks {
  readonly view?: ComponentType;
  /** May return a function that cleans up, or a promise of one. `fail` shows an error in the view's place, at any time. */
  mount?(element: HTMLElement, context: ViewContext, fail?: (error: unknown) => void): unknown;
  readonly model?: ViewHooks;
  readonly title?: string;
}

export interface ViewDefinition extends ViewContent {
  /** Unique in its region; the target of a navigation. */
  readonly id: string;
  /** A sort hint: numbers come first, then texts, then views without one. */
  readonly order?: number | string;
  /** Under `routeByPath`, the path that it owns with all below it. The default is `/<id>`, and one in the manifest wins. */
  readonly path?: string;
  /** Gives each instance a region manager of its own, for the regions inside it. */
  readonly scoped?: boolean;
  /** Inside a scoped view, counts as active only while that view is. */
  readonly followsParent?: boolean;
  /** In a single region, waits to be navigated to instead of showing as the first view added. */
  readonly passive?: boolean;
  /** Makes the content anew for each instance. What it registers through `context` ends with the instance. */
  create?(context: ViewContext): ViewContent;
}

/** The module's context, narrowed to the life of one view. */
export interface ViewContext extends ModuleContext {
  readonly view: View;
  readonly region: Region;
}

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
