import { createContext, useContext, type ComponentType, type ReactNode } from 'react';
import { MullionError } from '../errors/mullion-error.ts';
import type { Holds } from '../lifetime/create-holds.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import type { Scope } from '../lifetime/scope.ts';
import type { ModuleContext } from '../modules/module-context.ts';
import type { HostedView, RegionManager } from '../regions/hosted.ts';
import type { Activation, Region } from '../regions/region.ts';
import type { View } from '../regions/view.ts';

export interface RegionAdapterProps {
  readonly region: Region;
  readonly views: readonly View[];
  readonly label: string | undefined;
  /** Navigates to a view on the user's behalf, so that guards are asked and the journal is kept. */
  select(view: View): void;
  /** Call it for every view: one that is not active is hidden, and keeps its state. */
  render(view: View): ReactNode;
}

/** Decides how a kind of region activates and shows its views. */
export interface RegionAdapter {
  readonly activation: Activation;
  readonly component: ComponentType<RegionAdapterProps>;
}

/** Attached to each region as it mounts. What it returns runs when the region unmounts. */
export type RegionBehaviour = (region: Region, context: ModuleContext) => Dispose | void;

/** Where a component stands: in which host, module, view and region manager. */
export interface Placement {
  readonly adapters: Readonly<Record<string, RegionAdapter>>;
  readonly behaviours: readonly RegionBehaviour[];
  readonly holds: Holds;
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
