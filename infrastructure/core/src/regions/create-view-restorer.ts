import type { HostedView, ViewSource } from '../modules/hosted.ts';

interface ViewRestorerOptions {
  findSource(id: string): ViewSource | undefined;
  findHeld(identity: object): HostedView | undefined;
  /** Makes an instance, under the key of the one whose place it takes. */
  create(source: ViewSource, previous?: HostedView): HostedView;
}

/** Brings a region's views back, in their order and with their parameters, when another release takes over. */
export function createViewRestorer({ findSource, findHeld, create }: ViewRestorerOptions) {
  /** The views that have gone since the region last settled, and whether each was selected. */
  let departed = new Map<HostedView, boolean>();

  return {
    expect(view: HostedView) {
      // A stand-in that the user has left again was only a wish for a view.
      if (view.isSelected || view.scope.owner.sources) departed.set(view, view.isSelected);
    },

    /** Creates the views that are waiting, and the replacements. `announce` tells the replacements where they were navigated to. */
    settle(waiting: Set<ViewSource>) {
      const selections = departed;
      departed = new Map();
      const gone = [...selections.keys()].sort((a, b) => a.serial - b.serial);
      const firsts = new Map(gone.toReversed().map((view) => [view.id, view]));
      const replacements = new Map<HostedView, HostedView>();

      // When a swap is taken back, the views from before it are here again, and know where they are.
      const returned = new Set<HostedView>();
      for (const previous of gone) {
        const view = findHeld(previous.identity);
        if (!view) continue;
        replacements.set(previous, view);
        returned.add(view);
      }

      for (const source of waiting) {
        waiting.delete(source);
        const previous = firsts.get(source.definition.id);
        const view = create(source, previous);
        if (previous) replacements.set(previous, view);
      }
      for (const previous of gone) {
        const source = findSource(previous.id);
        if (source && previous.arrival && !replacements.has(previous))
          replacements.set(previous, create(source, previous));
      }
      for (const [{ arrival }, replacement] of replacements) replacement.arrival = arrival;

      function announce() {
        // The selected view hears last, as it did the first time.
        const inOrder = [...replacements].sort(
          ([a], [b]) => Number(selections.get(a)) - Number(selections.get(b)),
        );
        for (const [previous, replacement] of inOrder) {
          if (returned.has(replacement)) continue;
          if (
            selections.get(previous) ||
            replacement.source.isRoute ||
            replacement.parameters?.entries().length
          )
            arrive(replacement);
        }
      }
      return { replacements, announce };
    },
  };
}

function arrive({ arrival, hooks, scope }: HostedView) {
  for (const each of arrival ? hooks : []) {
    scope.whenLive(() => scope.guard('navigate', () => arrival && each.onNavigatedTo?.(arrival)));
  }
}
