import { MullionError } from '../errors/mullion-error.ts';
import type { HostedView, Startup } from '../modules/hosted.ts';
import { compareViews } from './compare-views.ts';
import type { Activation } from './region.ts';

interface SelectionOptions {
  readonly startup: Startup;
  views(): readonly HostedView[];
  discard(view: HostedView): void;
}

/** Decides which of a region's views are active. */
export function createSelection({ startup, views, discard }: SelectionOptions) {
  /** The views that have come since it last settled, in order of addition. */
  const newViews = new Set<HostedView>();
  let activation: Activation | undefined;
  let selected: HostedView | undefined;
  let chosen = false;
  /** The selected view that just went, whose place a view with the same id takes over. */
  let vacated: HostedView | undefined;

  function select(view: HostedView | undefined) {
    const previous = selected;
    if (previous === view) return;
    selected = view;
    if (previous) {
      mark(previous, false);
      // A tab that showed only because it arrived first must not be lost for it.
      if (chosen) previous.scope.guard('run', () => keepsAlive(previous) || discard(previous));
    }
    if (view && view === selected) mark(view, true);
  }

  function selectTab(previous: HostedView | undefined) {
    const all = views();
    if (!chosen && startup.isPending()) select(all[0]);
    else if (!selected)
      select(previous ? (all.find((view) => compareViews(view, previous) > 0) ?? all.at(-1)) : all[0]);
  }

  return {
    showsAll: () => activation === 'all',
    keep: () => void (chosen = true),
    joined: (view: HostedView) => void newViews.add(view),
    /** Says that the selected view is about to go with its module, perhaps to make way for another release. */
    vacate: (view: HostedView) => void (vacated = view),
    removed: (view: HostedView) => void (activation === 'tabs' && selectTab(view)),

    left(view: HostedView) {
      newViews.delete(view);
      if (selected === view) selected = undefined;
      mark(view, false);
    },

    mount(kind: Activation) {
      // Another layout may show the same region in another way.
      const isSame = activation === kind;
      activation = kind;
      if (!isSame) selected = undefined;
      for (const view of views()) {
        if (!isSame) newViews.add(view);
        mark(view, isSame && view.isSelected);
      }
    },

    /** `replacements` has the view that another release has put in the place of each that went. */
    settle(replacements: ReadonlyMap<HostedView, HostedView>) {
      const previous = vacated;
      vacated = undefined;
      if (previous && activation !== 'all' && !selected) select(replacements.get(previous));
      const added = [...newViews];
      newViews.clear();
      if (activation === 'all') {
        // An earlier view's hook may have removed a later one.
        for (const view of added) if (view.region.holds(view)) mark(view, true);
      } else if (activation === 'tabs') {
        if (previous || added.length > 0) selectTab(previous);
      } else if (!selected) {
        const candidates = previous ? views() : added;
        select(candidates.find(({ source }) => !source.isRoute && !source.definition.passive));
      }
    },

    activate(view: HostedView) {
      chosen = true;
      newViews.delete(view);
      if (activation === 'all') mark(view, true);
      else select(view);
    },

    deactivate(view: HostedView) {
      if (activation === 'all') {
        throw new MullionError(
          'VIEW_ALWAYS_ACTIVE',
          `The region '${view.region.name}' shows all its views. Remove '${view.id}' instead.`,
        );
      }
      if (selected !== view) return;
      chosen = true;
      select(undefined);
    },
  };
}

function mark(view: HostedView, isSelected: boolean) {
  view.isSelected = isSelected;
  view.wasSelected ||= isSelected;
  view.refresh();
}

function keepsAlive({ hooks }: HostedView) {
  return hooks.every((each) =>
    typeof each.keepAlive === 'function' ? each.keepAlive() : (each.keepAlive ?? true),
  );
}
