import type { Dispose } from '../lifetime/dispose.ts';
import type { Navigation, NavigationResult } from '../navigation/navigation.ts';
import type { RegionToken } from './define-region.ts';
import type { View, ViewDefinition } from './view.ts';

/** How many views are active: at most one, all of them, or always one, as with tabs. */
export type Activation = 'single' | 'all' | 'tabs';

export interface Region {
  readonly name: string;
  /** Whether it lies inside a scoped view, and so is not the only one of its name. */
  readonly isScoped: boolean;
  readonly navigation: Navigation;
  /** In order. The array is the same object until something changes. */
  views(): readonly View[];
  activeViews(): readonly View[];
  find(id: string): View | undefined;
  /** Activates without guards or journal; `navigation` has those. */
  activate(view: View | string): void;
  deactivate(view: View | string): void;
  remove(view: View | string): void;
  sortBy(comparator: (a: View, b: View) => number): Dispose;
  getContext(): unknown;
  setContext(context: unknown): void;
  /** Hears of any change to the views, the active views, their titles or the context. */
  subscribe(listener: () => void): Dispose;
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
