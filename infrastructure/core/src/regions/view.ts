import type { ComponentType } from 'react';
import type { NavigationParameters } from '../navigation/create-parameters.ts';
import type { ModuleContext } from '../modules/module-context.ts';
import type { NavigationRequest } from '../navigation/navigation.ts';
import type { Region } from './region.ts';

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
}

/** The module's context, narrowed to the life of one view. */
export interface ViewContext extends ModuleContext {
  readonly view: View;
  readonly region: Region;
}
