import type { Dispose } from '../lifetime/dispose.ts';
import type { Navigation } from '../navigation/navigation.ts';
import type { View } from './view.ts';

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
