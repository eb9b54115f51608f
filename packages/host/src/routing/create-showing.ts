// Which view shows under the page's address, and so which routers hear of that address.
import type { HostedView } from '@mullion/infrastructure/hosting';
import type { SharedHistory, Subscriber } from '../platform/share-history.ts';
import type { Subscribers } from './create-subscribers.ts';

interface ShowingOptions {
  readonly shared: SharedHistory;
  readonly subscribers: Subscribers;
  /** The shell's router may have been listening since before the shell started, unknown to the host. */
  readonly shellHasRouter: boolean;
  findOwner(url: URL | Location): string | undefined;
  /** Whether the browser is on the entry that the view shows. */
  isSettled(): boolean;
}

export function createShowing({ shared, subscribers, shellHasRouter, findOwner, isSettled }: ShowingOptions) {
  /** The view that showed until a moment ago, and that React has yet to freeze. */
  let leaving: HostedView | undefined;
  /** The address that was last announced, or that the browser itself told everyone of. */
  let announced = location.href;

  const showing = {
    view: undefined as HostedView | undefined,
    owns: (url: URL | Location): boolean => showing.view !== undefined && findOwner(url) === showing.view.id,

    set(view: HostedView | undefined) {
      if (showing.view && showing.view.id !== view?.id) {
        leaving = showing.view;
        setTimeout(() => {
          leaving = undefined;
          showing.announce();
        });
      }
      showing.view = view;
    },

    noteTraversal: () => void (announced = location.href),

    /** With `isAgain`, the shell's router is told even if the address is the same, as it may believe in another. */
    announce(isAgain = false) {
      if (!isSettled()) return;
      const isForAll = shellHasRouter && (isAgain || announced !== location.href);
      announced = location.href;
      shared.announce(isForAll);
    },

    /** `next` is the address of a call that is passing the wrappers, and `isOwn` whether the view itself made that. */
    mayHear(subscriber: Subscriber, next: URL | undefined, isOwn: boolean): boolean {
      const { view } = showing;
      const { during } = subscriber;
      if (subscribers.isGeneral(subscriber)) {
        const isAway =
          leaving && leaving.id !== view?.id && subscribers.listRouters(leaving).includes(subscriber);
        return next !== undefined || (isSettled() && !isAway);
      }
      // One from the top of a file may be that of the view which is about to be frozen.
      if (!next && leaving && leaving.module === view?.module && during?.module !== leaving.module)
        return false;
      return subscribers.serves(subscriber, view) && (next ? isOwn && showing.owns(next) : isSettled());
    },
  };
  return showing;
}
export type Showing = ReturnType<typeof createShowing>;
