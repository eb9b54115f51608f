import type { View } from '@mullion/infrastructure';
import { Region, type RegionAdapter, type RegionAdapterProps } from '@mullion/infrastructure/react';
import { Fragment } from 'react';
import { createPortal } from 'react-dom';
import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';

/** A place in the other application's page. */
export interface Slot {
  readonly element: Element;
  readonly module: string;
  readonly region: string;
  readonly view?: string;
}

/**
 * A shell that shows nothing itself, and sends each view to its slot. So all views are in one React tree of the
 * host's, as upgrades expect.
 */
export function createSlots() {
  const slots = createStore<readonly Slot[]>(() => []);

  function Views({ region, views, render }: RegionAdapterProps) {
    const open = useStore(slots).filter((slot) => slot.region === region.name);
    const findSlot = ({ module, id }: View) =>
      open.find((slot) => slot.module === module && slot.view === id) ??
      open.find((slot) => slot.module === module && slot.view === undefined);
    return views.map((view) => {
      const slot = findSlot(view);
      const content = slot && createPortal(render(view), slot.element);
      return <Fragment key={view.key}>{content}</Fragment>;
    });
  }

  return {
    adapter: { activation: 'all', component: Views } satisfies RegionAdapter,
    Shell: function Shell() {
      const regions = new Set(useStore(slots).map(({ region }) => region));
      return [...regions].map((name) => <Region key={name} name={name} kind="slots" />);
    },
    add(slot: Slot) {
      slots.setState((others) => [...others, slot], true);
      return () => slots.setState((all) => all.filter((other) => other !== slot), true);
    },
  };
}
