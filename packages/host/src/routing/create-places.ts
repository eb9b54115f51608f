// What each view and each entry of the history comes back to: its address, state, title and scroll position.
import type { NavigationParameters } from '@mullion/infrastructure';
import type { HostedView } from '@mullion/infrastructure/hosting';

export interface Place {
  readonly href: string;
  readonly state: unknown;
  readonly title?: string;
}

/** With `isTitleShared`, the shell's own router names the pages that show no view. */
export function createPlaces(isTitleShared: boolean) {
  const places = new WeakMap<NavigationParameters | HostedView, Place>();
  const offsets = new Map<number, number[]>();
  const siteTitle = document.title;
  let title: string | undefined;
  const keyOf = (view: HostedView) => view.parameters ?? view;
  const get = (view: HostedView) => places.get(keyOf(view));
  const set = (view: HostedView, place: Place) => void places.set(keyOf(view), place);

  return {
    get,
    set,
    /** For a navigation that a journal or a tab repeats. */
    find: (parameters: NavigationParameters, view?: HostedView) =>
      places.get(parameters) ?? (view && places.get(view)),
    getOffsets: (position: number) => offsets.get(position),

    leave(position: number, scrolled: number[], view: HostedView | undefined) {
      offsets.set(position, scrolled);
      const place = view && get(view);
      if (view && place) set(view, { ...place, title: document.title });
    },

    /** A view may set a title of its own, which stays until its text changes. */
    setTitle(text: string, own?: string) {
      if (title !== (title = text) || own)
        document.title = own ?? [text, siteTitle].filter(Boolean).join(' – ');
    },

    /** Takes the last view's title off a page of the shell's, before that page sets its own. */
    clearTitle() {
      if (isTitleShared && title !== undefined) document.title = siteTitle;
      title = undefined;
    },
  };
}
