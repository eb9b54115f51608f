import type { NavigationParameters } from '../navigation/create-parameters.ts';
import type { NavigationRequest } from '../navigation/navigation.ts';

/** What a view, its view model or both may have, to take part in activation and navigation. */
export interface ViewHooks {
  /** If false when the view is deactivated, it is removed and disposed. */
  readonly keepAlive?: boolean | (() => boolean);
  /** If false, going back skips the view. */
  readonly inJournal?: boolean;
  onActiveChange?(active: boolean): unknown;
  onContextChange?(context: unknown): unknown;
  /** Whether this instance serves the request; if none does, a new one is made. */
  accepts?(request: NavigationRequest): boolean;
  canLeave?(request: NavigationRequest): boolean | Promise<boolean>;
  onNavigatedFrom?(request: NavigationRequest): unknown;
  onNavigatedTo?(request: NavigationRequest): unknown;
}

/** An instance of a view in a region. */
export interface View {
  readonly id: string;
  /** Tells instances of one view apart, and stays the same when a new release replaces the view. */
  readonly key: string;
  /** The name of the module that owns it. */
  readonly module: string;
  readonly title: string;
  readonly order: number | string | undefined;
  readonly isActive: boolean;
  /** The base for a router in the view, such as `/app/orders`. In a region that is not routed by path, the page's folder. */
  readonly basePath: string;
  /** Those of the last navigation to this instance. */
  readonly parameters: NavigationParameters | undefined;
  /** The region's context, for as long as the view is in the region. */
  readonly regionContext: unknown;
  setTitle(title: string): void;
  /**
   * Says whether the view holds work that a new release would lose. From the first call on, an upgrade goes by this,
   * whatever the user has done in the view. In React, call `useUnsavedWork` instead.
   */
  setUnsavedWork(hasWork: boolean): void;
}
