// What becomes of a script's `pushState` or `replaceState`, by who made it and where it leads.
import type { HostedRegion, HostedView } from '@mullion/infrastructure/hosting';
import type { Change, Controller, Method, Origin, SharedHistory, Writer } from '../platform/share-history.ts';
import { hasCount, type Counters } from './create-counters.ts';
import { isLostAddress, readStamp, stamp } from './create-entries.ts';
import type { Place } from './create-places.ts';
import type { Showing } from './create-showing.ts';
import type { Subscribers } from './create-subscribers.ts';
import { withoutAnchor } from './paths.ts';

interface CallOptions {
  readonly region: HostedRegion;
  readonly shared: SharedHistory;
  readonly subscribers: Subscribers;
  readonly showing: Showing;
  readonly counters: Counters;
  findOwner(url: URL): string | undefined;
  isSettled(): boolean;
  staysWithin(url: URL): boolean;
  setPlace(view: HostedView, place: Place): void;
  /** Carries out a change within the view that shows. */
  change(method: Method, change: Change, write: Writer, isOwn: boolean): void;
  /** Starts a move, which the guards may refuse. */
  open(url: URL, method: Method, state: unknown, write: Writer): void;
}

export function takeCalls(options: CallOptions): Controller['onCall'] {
  const { region, shared, subscribers, showing, counters, findOwner, isSettled, staysWithin } = options;

  const isByView = (caller: Origin) => subscribers.serves({ ...caller, during: showing.view }, showing.view);

  /** Whether a call within the view that shows is not its router's, as when it comes from the shell's search box. */
  function isFromOutside(method: Method, caller: Origin, url: URL, state: unknown) {
    const { view } = showing;
    if (!view || !showing.owns(url) || withoutAnchor(url) === withoutAnchor(location.href)) return false;
    const isStranger = !isByView(caller);
    if (isStranger && subscribers.hasOwnRouter(view)) return true;
    // While Back is held, its router counts on from another view's entry, so a missing count says nothing.
    if (!isStranger && !isSettled()) return false;
    return (
      method === 'pushState' && (counters.has(view.id) ? !hasCount(state) : isStranger && !staysWithin(url))
    );
  }

  function findHiddenCaller(method: Method, caller: Origin, url: URL) {
    const view = region.views().find(({ id }) => id === findOwner(url));
    const isByUser = method === 'pushState' && window.event instanceof UIEvent;
    const isIts = view?.wasSelected && subscribers.hasOwnRouter(view) && subscribers.serves(caller, view);
    return isIts && view.module !== showing.view?.module && !isByUser ? view : undefined;
  }

  /** A hidden router that ends a slow move, or tidies its address, must not take the page. But it reads the result at once. */
  function lendAddress(view: HostedView, url: URL, next: unknown) {
    const [{ state }, { href }] = [history, location];
    options.setPlace(view, { href: url.href, state: next });
    for (const each of subscribers.listRouters(view)) each.known = url.href;
    shared.replaceQuietly(next, url);
    giveBack ??= () => shared.replaceQuietly(state, href);
    queueMicrotask(endLoan);
  }
  let giveBack: (() => void) | undefined;
  function endLoan() {
    giveBack?.();
    giveBack = undefined;
  }

  return (method, [state, unused, asked], caller, write) => {
    endLoan();
    const change: Change = [
      state,
      unused,
      method === 'replaceState' && isLostAddress(asked) ? location.href : asked,
    ];
    const url =
      URL.canParse(change[2] ?? '', location.href) && new URL(change[2] ?? location.href, location.href);
    // The browser refuses it, with its own error.
    if (!url || url.origin !== location.origin) return write(method, change);
    // A move that the guards are still thinking about.
    if (!isSettled() && method === 'replaceState' && url.href === location.href)
      return shared.replaceQuietly(stamp(state, readStamp()));

    if (showing.owns(url) || url.pathname === location.pathname) {
      const isOutside = isFromOutside(method, caller, url, state);
      if (isOutside && method === 'pushState') return options.open(url, method, state, write);
      // If nothing shows that the view's router has made the call, that router is told of it.
      const isOwn = !isOutside && (isByView(caller) || hasCount(state));
      return options.change(method, change, write, isOwn);
    }

    const hidden = findHiddenCaller(method, caller, url);
    if (hidden) return lendAddress(hidden, url, state);
    // A router that has asked for this takes it for its own address, and must be told better when it shows again.
    const { view } = showing;
    if (view && subscribers.serves(caller, view))
      for (const each of subscribers.listRouters(view)) if (each.during) each.known = url.href;
    options.open(url, method, state, write);
  };
}
