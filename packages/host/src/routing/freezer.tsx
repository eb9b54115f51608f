import { usePlacement, type HostedView } from '@mullion/infrastructure/hosting';
import { Suspense, use, useLayoutEffect, useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { isWithin } from '../hiding/is-within.ts';

const never = new Promise<never>(() => {});

function Stop({ isFrozen, children }: { readonly isFrozen: boolean; readonly children: ReactNode }) {
  return isFrozen ? use(never) : children;
}

interface FreezerProps {
  readonly view: HostedView;
  mustFreeze(view: HostedView): boolean;
  /** It shows again, perhaps under another address than it last had. */
  onThawed(view: HostedView): void;
  readonly children: ReactNode;
}

/** Keeps a hidden view from rendering under another's address. It keeps its state, and catches up when it shows. */
export function Freezer({ view, mustFreeze, onThawed, children }: FreezerProps) {
  const { screen, surface } = usePlacement();
  const isSelected = useSyncExternalStore(view.region.subscribe, () => view.isSelected);
  const state = useMemo(() => ({ wasFrozen: false, hasRun: false }), []);
  const isFrozen = useMemo(() => !isSelected && mustFreeze(view), [isSelected, mustFreeze, view]);
  useLayoutEffect(() => {
    if (state.wasFrozen && !isFrozen) onThawed(view);
    state.wasFrozen = isFrozen;
  });
  // This runs a second time only when a pause ends.
  useLayoutEffect(() => {
    if (state.hasRun) onThawed(view);
    state.hasRun = true;
  }, [state, onThawed, view]);

  // React lets go of the refs in a suspended tree, but the work in its portals and nested views still counts.
  const inner = isFrozen
    ? [...screen.surfaces].filter(
        ([element, other]) => element !== surface?.element && isWithin(other, surface),
      )
    : [];
  useLayoutEffect(() => {
    const portals = inner.filter(([element, other]) => element !== other.element);
    for (const [element, other] of inner) screen.surfaces.set(element, other);
    for (const [element, other] of portals) other.portals.add(element);
    return () => {
      for (const [element] of inner) screen.surfaces.delete(element);
      for (const [element, other] of portals) other.portals.delete(element);
    };
  });

  return (
    <Suspense fallback={!isFrozen && surface && screen.Waiting && <screen.Waiting surface={surface} />}>
      <Stop isFrozen={isFrozen}>{children}</Stop>
    </Suspense>
  );
}
