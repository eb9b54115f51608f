import {
  createParameters,
  type ModuleContext,
  type NavigationParameters,
  type NavigationRequest,
} from '@mullion/infrastructure';
import { noticeRegion, type HostedRegion, type HostedView } from '@mullion/infrastructure/hosting';
import { readStack } from '../platform/read-stack.ts';
import {
  setAddress,
  type Change,
  type Hearer,
  type Method,
  type SharedHistory,
} from '../platform/share-history.ts';
import { addressOf, toTarget } from '../url/address.ts';
import { forLaterEntry } from '../url/oauth-answer.ts';
import { claimOf, watchConflicts } from './claims.ts';
import { createArrivals } from './create-arrivals.ts';
import { createAsker } from './create-asker.ts';
import { createAudience } from './create-audience.ts';
import { createCounters, hasCount, startCount } from './create-counters.ts';
import { followLinks } from './follow-links.ts';
import { basePathOf, findClaim, isRoot } from './paths.ts';
import { readStamp, stamp } from './stamp.ts';

interface RouterOptions {
  readonly region: HostedRegion;
  readonly context: ModuleContext;
  readonly shared: SharedHistory;
  readonly root: string;
  readonly signal: AbortSignal;
  setNotFound(isNotFound: boolean): void;
}

/** Where a view was when it last showed. */
interface Place {
  readonly href: string;
  readonly state: unknown;
  readonly title?: string;
}

/** A fragment that starts with a slash is a route, and no anchor. */
const withoutAnchor = (url: URL | string) => String(url).replace(/#(?![/!]).*/s, '');

/** Keeps a region's active view and the page's address in agreement, whichever of them changes. */
export function createRouter({ region, context, shared, root, signal, setNotFound }: RouterOptions) {
  const { navigation, startup } = region;
  const audience = createAudience(shared, region, context.modules);
  const places = new WeakMap<NavigationParameters | HostedView, Place>();
  const offsets = new Map<number, number[] | undefined>();
  const counters = createCounters();
  /** The positions of entries whose state could take no stamp. */
  const unstamped = new Map<string, number>();
  const notices = region.manager.region(noticeRegion.id);
  const shownBefore = new WeakSet<HostedView>();
  const { ask, refuse } = createAsker(region, context);
  const reportConflicts = watchConflicts(region, root, context);
  const siteTitle = document.title;
  /** The entry of the history on which address and view last agreed. */
  let agreed = { position: readStamp().mullion ?? 0, href: location.href };
  /** The navigation that an address has asked for, and how that address gets into the history. */
  let asked: { readonly id: string; commit(): void } | undefined;
  let showing: HostedView | undefined;
  /** The view that showed until a moment ago, and that React has yet to freeze. */
  let leaving: HostedView | undefined;
  let title: string | undefined;
  let isAtHome = false;
  let isNavigating = false;
  let isWriting = false;
  /** Code has deactivated the view, or its navigation has failed, so the address must not ask for it again. */
  let isDismissed = false;
  let failedAt: string | undefined;
  let moves = 0;
  /** The position of the entry that was last left. */
  let left = agreed.position;

  const findOwner = ({ pathname }: URL | Location) =>
    findClaim(region.listSources().map(claimOf), pathname, root);
  const getActive = () => region.activeViews()[0];
  const isSettled = () => location.href === agreed.href;
  const isShowing = (url: URL | Location) => showing !== undefined && findOwner(url)?.id === showing.id;
  const keyOf = (view: HostedView) => view.parameters ?? view;
  const arrivals = createArrivals(
    () =>
      document.querySelector(
        `[data-mullion-region="${CSS.escape(region.name)}"] :is([data-mullion-view="${CSS.escape(showing?.key ?? '')}"], .mullion-not-found)`,
      ),
    signal,
  );

  /** `/` leads to the first view, unless one claims it. */
  function resolve(url: URL): URL {
    const first = isRoot(url.pathname, root) && !findOwner(url) && region.views()[0];
    return first ? Object.assign(new URL(url), { pathname: basePathOf(claimOf(first.source), root) }) : url;
  }

  function leave() {
    left = agreed.position;
    offsets.set(agreed.position, arrivals.readOffsets());
    const place = showing && places.get(keyOf(showing));
    if (showing && place) places.set(keyOf(showing), { ...place, title: document.title });
  }

  const readPosition = () =>
    readStamp().mullion ?? (history.state === null ? undefined : unstamped.get(location.href));
  const nextPosition = (method: Method) =>
    (readPosition() ?? agreed.position) + Number(method === 'pushState');

  function record(method: Method, [state, , url]: Change) {
    if (method === 'pushState') leave();
    const position = nextPosition(method);
    setAddress(
      method,
      stamp(startCount(state, position), { mullion: position, mullionScroll: undefined }),
      '',
      url,
    );
    agreed = { position, href: location.href };
    if (readStamp().mullion === undefined) unstamped.set(location.href, position);
  }

  /** Through `history`, so that the shell's own wrappers see it, such as those of analytics. */
  function write(method: Method, url: URL | string, state: unknown = null) {
    isWriting = true;
    try {
      history[method](state, '', url);
    } finally {
      isWriting = false;
    }
  }

  function setShowing(view: HostedView | undefined) {
    if (showing && showing.id !== view?.id) {
      leaving = showing;
      setTimeout(() => {
        leaving = undefined;
        shared.announce();
      });
    }
    showing = view;
  }

  function remember() {
    if (!showing) return;
    places.set(keyOf(showing), { href: forLaterEntry(location.href).href, state: history.state });
    counters.note(showing.id, history.state, agreed.position);
  }

  function setTitle(text: string, own?: string) {
    if (title !== (title = text) || own)
      document.title = own ?? [text, siteTitle].filter(Boolean).join(' – ');
  }

  /** The guards of `useLeaveGuard` are asked even if the view stays, as its router would unmount them. */
  const mayStay = (url: URL) =>
    !showing ||
    !isShowing(url) ||
    withoutAnchor(url) === withoutAnchor(agreed.href) ||
    !staysWithin(url) ||
    ask(
      showing.hooks.filter((hooks) => 'guardsRoute' in hooks),
      showing.id,
    );

  const queryOf = (url: URL) => url.search.replaceAll('+', '%20');

  /** Whether the view deals with this address by itself. One without a router gets another query as a navigation. */
  const staysWithin = (url: URL) =>
    showing !== undefined &&
    isShowing(url) &&
    (audience.hasOwnRouter(showing) ||
      String(createParameters(queryOf(url))) === String(showing.parameters ?? ''));

  /** Shows the view for an address, once the guards agree. Resolves with false if they don't. */
  async function go(url: URL, commit: () => void): Promise<boolean> {
    const move = ++moves;
    const id = findOwner(url)?.id;
    if (id === undefined || staysWithin(url)) {
      const answer = id !== undefined || ask(showing?.hooks ?? []);
      if (!(answer === true || (await answer)) || move !== moves) return false;
      commit();
      reconcile();
      return true;
    }
    const own = (asked = { id, commit });
    const { error } = await navigation.navigate(id + queryOf(url));
    const hasMoved = asked !== own;
    if (!hasMoved) asked = undefined;
    if (error !== undefined) refuse(error);
    return hasMoved;
  }

  function open(target: URL, method: Method = 'pushState', state: unknown = null) {
    const url = resolve(target);
    void go(url, () => {
      isAtHome = false;
      const how = url.href === location.href ? 'replaceState' : method;
      write(how, url, counters.continueIn(findOwner(url)?.id, state, nextPosition(how)));
      arrivals.arrive(undefined, true);
    });
  }

  function onNavigating({ target, parameters }: NavigationRequest) {
    isNavigating = true;
    const { id, commit } = asked ?? {};
    asked = undefined;
    if (id === target) return commit?.();
    // A tab, or a module, has chosen a view. It comes back where it was.
    moves++;
    isAtHome = false;
    const source = region.listSources().find(({ definition }) => definition.id === target);
    const query = toTarget(addressOf({ id: '', parameters }));
    const view = region.find(target);
    const place = places.get(parameters) ?? (view && !query ? places.get(view) : undefined);
    const url = new URL(
      place?.href ?? (source ? basePathOf(claimOf(source), root) : root) + query,
      location.href,
    );
    if (withoutAnchor(url) === withoutAnchor(forLaterEntry(location.href))) return;
    const isFirst = !showing && isRoot(location.pathname, root);
    // An OAuth answer must still be there for its library.
    if (isFirst && !query) Object.assign(url, { search: location.search, hash: location.hash });
    const method = isFirst ? 'replaceState' : 'pushState';
    write(method, url, place ? place.state : counters.continueIn(target, null, nextPosition(method)));
    arrivals.arrive(undefined, !isFirst);
  }

  /** Runs after every change of the region or the address. */
  function reconcile() {
    if (signal.aborted || asked || !isSettled()) return;
    const active = getActive();
    const previous = showing;
    const wasNavigating = isNavigating;
    isNavigating = false;
    reportConflicts();

    // Until start-up is over, a view may yet arrive that comes first, or that claims `/`.
    const home =
      isAtHome && startup.isPending() && resolve(Object.assign(new URL(location.href), { pathname: root }));
    const url =
      home && findOwner(home)?.id !== findOwner(location)?.id ? home : resolve(new URL(location.href));
    if (url.href !== location.href) {
      isAtHome = true;
      write('replaceState', url, history.state);
    }

    const owner = findOwner(location);
    const isChosen = active && previous && active.id !== previous.id && !previous.source.scope.signal.aborted;
    if (
      active &&
      active.id !== owner?.id &&
      url.href === agreed.href &&
      isChosen &&
      !home &&
      !wasNavigating
    ) {
      // `region.activate`, or the tab beside one that was closed.
      const place = places.get(keyOf(active));
      write('replaceState', place?.href ?? basePathOf(claimOf(active.source), root), place?.state);
    } else if (!active || active.id !== owner?.id)
      return showNothing(active, owner !== undefined && !wasNavigating);

    // The view that a region shows first has not heard of the address and its parameters.
    if (!previous && !active.arrival && failedAt !== location.href) return void follow();
    setShowing(active);
    shownBefore.add(active);
    setNotFound(false);
    setTitle(active.title, active === previous ? undefined : places.get(keyOf(active))?.title);
    remember();
    shared.announce();
  }

  /** No view fits the address, so far. A region of tabs would show its first. */
  function showNothing(active: HostedView | undefined, isOwned: boolean) {
    const wasShowing = showing !== undefined && !active && region.holds(showing);
    setShowing(undefined);
    if (active) {
      active.wasSelected = shownBefore.has(active);
      return region.deactivate(active);
    }
    if (isOwned && wasShowing) isDismissed = true;
    if (isOwned && !isDismissed && failedAt !== location.href) return void follow();
    // Without the list of modules, nobody knows whether the path has an owner.
    const isNotFound =
      !isOwned &&
      !startup.isPending() &&
      !notices.knows('catalog') &&
      !isRoot(location.pathname, root) &&
      !findOwner(location);
    setNotFound(isNotFound);
    if (isNotFound) setTitle('Page not found');
    shared.announce();
  }

  async function follow() {
    const { href } = location;
    if (await go(new URL(href), () => {})) return;
    failedAt = href;
    reconcile();
  }

  /** The browser has moved already, so a refusal moves it back. */
  function onMove(): boolean {
    // An entry that the user typed, or a plain anchor's, comes right after the one that they were on.
    const position = readPosition() ?? agreed.position + 1;
    const scrolled = offsets.get(position) ?? readStamp().mullionScroll;
    setAddress('replaceState', stamp(history.state, { mullion: position }), '');
    // An earlier move may still be waiting for a guard.
    moves++;
    if (asked && showing) void region.select(showing);
    if (position === agreed.position && isSettled()) {
      asked = undefined;
      reconcile();
      return false;
    }
    leave();
    const url = resolve(new URL(location.href));
    const isWithin = staysWithin(url);
    const isNew = withoutAnchor(url) !== withoutAnchor(agreed.href);
    function commit() {
      isAtHome = false;
      if (url.href !== location.href) setAddress('replaceState', history.state, '', url);
      agreed = { position, href: location.href };
      if (isNew) arrivals.arrive(scrolled, true);
    }

    const answer = mayStay(url);
    if (isWithin && answer === true) {
      commit();
      remember();
      return true;
    }
    void (async () => {
      const move = ++moves;
      const hasMoved = (answer === true || (await answer)) && move === moves && (await go(url, commit));
      const isOvertaken = location.href !== url.href || readPosition() !== position;
      if (!hasMoved && !isOvertaken && position !== agreed.position) history.go(agreed.position - position);
    })();
    return false;
  }

  /** Whether a push within the view that shows is not its own, as when it comes from the shell's search box. */
  function isFromOutside(caller: Hearer, url: URL, state: unknown) {
    if (!showing || !isShowing(url) || withoutAnchor(url) === withoutAnchor(location.href)) return false;
    if (counters.has(showing.id)) return !hasCount(state);
    return !audience.serves(caller, showing) && (audience.hasOwnRouter(showing) || !staysWithin(url));
  }

  async function openWithin(url: URL, state: unknown) {
    const answer = mayStay(url);
    if (answer === true || (await answer)) open(url, 'pushState', state);
  }

  function onChange(method: Method, change: Change) {
    const url = new URL(change[2] ?? location.href, location.href);
    if (isWriting || url.origin !== location.origin) return record(method, change);
    // A move that the guards are still thinking about.
    if (!isSettled() && method === 'replaceState' && url.href === location.href)
      return setAddress(method, stamp(change[0], readStamp()), '');

    const caller = {
      type: method,
      isWrapper: false,
      scripts: readStack(new Error()),
      during: undefined,
      heard: '',
    };
    if (isShowing(url) || url.pathname === location.pathname) {
      if (method === 'pushState' && isFromOutside(caller, url, change[0]))
        return void openWithin(url, change[0]);
      if (url.pathname !== location.pathname) arrivals.arriveIfReplaced();
      record(method, change);
      if (method === 'pushState') isAtHome = false;
      remember();
      return shared.noteOwnChange(method);
    }

    const hidden = region.views().find(({ id }) => id === findOwner(url)?.id);
    const isByUser = method === 'pushState' && window.event instanceof UIEvent;
    if (
      hidden?.wasSelected &&
      audience.hasOwnRouter(hidden) &&
      audience.serves(caller, hidden) &&
      hidden.module !== showing?.module &&
      !isByUser
    ) {
      // A hidden router that ends a slow move, or tidies its address, must not take the page. It reads the result at once.
      const { state } = history;
      places.set(keyOf(hidden), { href: url.href, state: change[0] });
      for (const { hearer } of audience.listRouters(hidden)) hearer.heard = url.href;
      setAddress('replaceState', change[0], '', url);
      return queueMicrotask(
        () =>
          location.href === url.href && !isSettled() && setAddress('replaceState', state, '', agreed.href),
      );
    }
    // A router that has asked for this takes it for its own address, and must be told better when it shows again.
    for (const hearer of shared.list())
      if (audience.serves(hearer, showing) && audience.serves(caller, showing) && hearer.during)
        hearer.heard = url.href;
    open(url, method, change[0]);
  }

  shared.umpire = {
    getView: () => (showing?.scope.owner.sources ? showing : undefined),
    onChange,
    onMove,
    countWayBack: () => left - agreed.position,
    hears(hearer, next) {
      // One from the top of a file may be that of the view which is about to be frozen.
      const isEarly =
        !next && leaving && leaving.module === showing?.module && hearer.during?.module !== leaving.module;
      if (isEarly) return false;
      if (!audience.isGeneral(hearer))
        return audience.serves(hearer, showing) && (next ? !isWriting && isShowing(next) : isSettled());
      const { id } = hearer.during ?? {};
      const isAway = id !== undefined && id !== showing?.id && id === leaving?.id;
      return next !== undefined || (isSettled() && !isAway);
    },
  };
  signal.addEventListener('abort', () => (shared.umpire = undefined));

  followLinks({
    signal,
    mayStay,
    open(url) {
      const isOwned = findOwner(resolve(url)) !== undefined;
      if (isOwned) open(url);
      return isOwned;
    },
  });
  addEventListener(
    'beforeunload',
    () => setAddress('replaceState', stamp(history.state, { mullionScroll: arrivals.readOffsets() }), ''),
    { signal },
  );
  for (const type of ['pointerdown', 'keydown', 'input'])
    addEventListener(type, () => (isAtHome = false), { signal, capture: true });
  const subscriptions = [
    navigation.subscribe(({ type, request }) => {
      if (type !== 'navigating') return;
      [isDismissed, failedAt] = [false, undefined];
      onNavigating(request);
    }),
    region.subscribe(reconcile),
    notices.subscribe(reconcile),
  ];
  signal.addEventListener('abort', () => subscriptions.forEach((unsubscribe) => unsubscribe()));

  arrivals.arrive(readStamp().mullionScroll, false);
  setAddress('replaceState', stamp(history.state, { mullion: agreed.position }), '');
  void startup.finished.then(reconcile);
  reconcile();

  return {
    ...audience,
    /** A frozen view's router may have stopped listening, and start again with no idea of what it has missed. */
    retell(view: HostedView) {
      for (const { hearer } of audience.listRouters(view)) hearer.heard = '';
      shared.announce();
    },
  };
}
export type Router = ReturnType<typeof createRouter>;
