import { createContext, useContext, type ComponentType, type ReactNode } from 'react';
import type { ReadableStore } from '../commands/observe.ts';
import { MullionError } from '../errors/mullion-error.ts';
import type { Holds } from '../lifetime/create-holds.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import type { HostedView, Owner, RegionManager, Scope } from '../modules/hosted.ts';
import type { ModuleContext } from '../modules/module-context.ts';
import type { RegionToken } from '../regions/define-region.ts';
import type { Activation, Region } from '../regions/region.ts';
import type { View } from '../regions/view.ts';

export interface RegionProps {
  readonly name: RegionToken | string;
  /** `single` (default), `list`, `tabs`, or the name of an adapter that the shell registered. */
  readonly kind?: string;
  /** The accessible name of its tab list, or of whatever else the adapter shows. */
  readonly label?: string;
  readonly className?: string;
  /** Stops the effects of a hidden view until it shows again, unless it may hold work. It keeps its state and its DOM. */
  readonly pauseHidden?: boolean;
  /** A value that every view in the region can read. */
  readonly context?: unknown;
  onContextChange?(context: unknown): void;
}

export interface RegionAdapterProps {
  readonly region: Region;
  readonly views: readonly View[];
  readonly label: string | undefined;
  /** Navigates to a view on the user's behalf, so that guards are asked and the journal is kept. */
  select(view: View): void;
  /** Call it for every view: one that is not active is hidden, and keeps its state. */
  render(view: View): ReactNode;
  /** Under `routeByPath`, the view for an unknown path. Unless the adapter renders it, it comes after the adapter. */
  readonly notFound?: ReactNode;
}

/** Decides how a kind of region activates and shows its views. */
export interface RegionAdapter {
  readonly activation: Activation;
  readonly component: ComponentType<RegionAdapterProps>;
}

/** Attached to each region as it mounts. What it returns runs when the region unmounts. */
export type RegionBehaviour = (region: Region, context: ModuleContext) => Dispose | void;

/** A view, or the shell, while it is mounted: what holds its React state. */
export interface Surface {
  readonly owner: Owner;
  readonly view?: HostedView;
  /** The surface that it is rendered in, and is unmounted with. */
  readonly parent?: Surface;
  /** Its own element, which is replaced when it fails and when it is tried again. */
  element?: Element;
  readonly portals: Set<Element>;
  hasFailed?: boolean;
  /** When it was first rendered, by `performance.now`. */
  shownAt?: number;
  /** Hides its content and runs the clean-ups, but keeps its state. One that throws reaches no other view. */
  setPaused?(isPaused: boolean): void;
}

/** The host's side of rendering. */
export interface Screen {
  /** The surface of each view's element, and of each portal. */
  readonly surfaces: Map<Element, Surface>;
  /** Every view also renders `Trial`, through which the host tries its replacement in the same React context. */
  readonly trials?: ReadableStore<{ readonly Trial?: ComponentType<{ readonly surface: Surface }> }>;
  /** In a trial, takes the content of all portals. */
  readonly container?: Element;
  /** In a trial, renders the views of a region, which runs no effect there and so never mounts. */
  readonly Nested?: ComponentType<{ readonly region: string }>;
  /** Stands in for a view that is suspended, or whose error may yet pass. */
  readonly Waiting?: ComponentType<{ readonly surface: Surface }>;
  mounted?(surface: Surface): void;
  /** Hears what a surface threw. A promise delays the failure's message; if it gives true, the view renders again. */
  crashed(surface: Surface, error: unknown): Promise<unknown> | void;
  /** Hears that a failed view renders again. `isStuck` if it then threw the very same error, which its code remembers. */
  retried?(surface: Surface, isStuck: boolean): void;
}

/** Where a component stands: in which host, module, view and region manager. */
export interface Placement {
  readonly adapters: Readonly<Record<string, RegionAdapter>>;
  readonly behaviours: readonly RegionBehaviour[];
  readonly holds: Holds;
  readonly screen: Screen;
  readonly surface?: Surface;
  readonly scope: Scope;
  readonly manager: RegionManager;
  readonly view?: HostedView;
  getContext(): ModuleContext;
}

export const PlacementContext = createContext<Placement | undefined>(undefined);

export function usePlacement(): Placement {
  const placement = useContext(PlacementContext);
  if (placement) return placement;
  throw new MullionError('NO_HOST', 'This component must be rendered in a shell or in a view of a module.');
}
