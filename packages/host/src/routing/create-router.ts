import { createParameters, type ModuleContext, type NavigationRequest } from '@mullion/infrastructure';
import { noticeRegion, type HostedRegion, type HostedView } from '@mullion/infrastructure/hosting';
import type { Change, Method, SharedHistory, Writer } from '../platform/share-history.ts';
import { addressOf, toTarget } from '../url/address.ts';
import { forLaterEntry } from '../url/oauth-answer.ts';
import { claimOf, watchConflicts } from './claims.ts';
import { createArrivals } from './create-arrivals.ts';
import { createCounters } from './create-counters.ts';
import { createEntries, positionAfter, readStamp } from './create-entries.ts';
import { createGuardCheck } from './create-guard-check.ts';
import { createPlaces } from './create-places.ts';
import { createShowing } from './create-showing.ts';
import { createSubscribers } from './create-subscribers.ts';
import { followLinks } from './follow-links.ts';
import { basePathOf, findClaim, isRoot, withoutAnchor } from './paths.ts';
import {
  chooseStep,
  createRouteState,
  getMove,
  isDisplaced,
  reduce,
  type Move,
  type RouteEvent,
} from './route-state.ts';
import { takeCalls } from './take-calls.ts';

interface RouterOptions {
  readonly region: HostedRegion;
  readonly context: ModuleContext;
  readonly shared: SharedHistory;
  readonly root: string;
  readonly shellHasRouter: boolean;
  readonly signal: AbortSignal;
  setNotFound(isNotFound: boolean): void;
}

interface PendingMove extends Move {
  /** Puts its address into the history, once the guards have agreed. */
  commit(): void;
}

const queryOf = (url: URL) => url.search.replaceAll('+', '%20');

/** Keeps a region's active view and the page's address in agreement. It carries out what `route-state.ts` decides. */
export function createRouter({
  region,
  context,
  shared,
  root,
  shellHasRouter,
  signal,
  setNotFound,
}: RouterOptions) {
  const { navigation, startup } = region;
  const entries = createEntries(shared);
  let state = createRouteState<PendingMove>(entries.read(0));
  const findOwner = ({ pathname }: URL | Location) =>
    findClaim(region.listSources().map(claimOf), pathname, root)?.id;
  const isSettled = () => !isDisplaced(state) && location.href === state.agreed.href;
  const subscribers = createSubscribers(shared, region, context.modules);
  const showing = createShowing({ shared, subscribers, shellHasRouter, findOwner, isSettled });
  const places = createPlaces(shellHasRouter);
  const counters = createCounters();
  const { ask, refuse } = createGuardCheck(region, context);
  const reportConflicts = watchConflicts(region, root, context);
  const notices = region.manager.region(noticeRegion.id);
  const shownBefore = new WeakSet<HostedView>();
  const arrivals = createArrivals(() => {
    const view = `[data-mullion-view="${CSS.escape(showing.view?.key ?? '')}"]`;
    return document.querySelector(
      `[data-mullion-region="${CSS.escape(region.name)}"] :is(${view}, .mullion-not-found)`,
    );
  }, signal);
  /** Whether the change that is passing the wrappers is one that the showing view's router has made. */
  let isOwnChange = false;

  function dispatch(event: RouteEvent<PendingMove>) {
    const before = state.phase;
    state = reduce(state, event);
    if (state.phase === before) return;
    // Choosing the view that shows calls off a navigation that still waits for its guards.
    const isOvertaken = before.kind === 'navigating' && !/^(navigating|ended|requested)$/.test(event.type);
    if (isOvertaken && showing.view?.isSelected) void region.select(showing.view);
    if (state.phase.kind !== 'returning') return;
    const { agreed, at } = state;
    if (agreed.position !== at.position) return history.go(agreed.position - at.position);
    shared.replaceQuietly(history.state, agreed.href);
    dispatch({ type: 'agreed', entry: agreed });
  }

  /** `/` leads to the first view, unless one claims it or the shell has a page there. */
  function resolve(url: URL): URL {
    const first =
      !shellHasRouter && isRoot(url.pathname, root) && findOwner(url) === undefined && region.views()[0];
    return first ? Object.assign(new URL(url), { pathname: basePathOf(claimOf(first.source), root) }) : url;
  }

  /** Whether the view deals with this address by itself. One without a router gets another query as a navigation. */
  function staysWithin(url: URL) {
    const { view } = showing;
    if (!view || !showing.owns(url)) return false;
    return (
      subscribers.hasOwnRouter(view) ||
      String(createParameters(queryOf(url))) === String(view.parameters ?? '')
    );
  }

  /** The guards of `useLeaveGuard` are asked even if the view stays, as its router would unmount them. */
  function listRouteGuards(url: URL) {
    const isChange = staysWithin(url) && withoutAnchor(url) !== withoutAnchor(state.agreed.href);
    return (isChange && showing.view?.hooks.filter((hooks) => 'guardsRoute' in hooks)) || [];
  }

  const leave = () => places.leave(state.agreed.position, arrivals.readOffsets(), showing.view);

  function remember() {
    const { view } = showing;
    if (view) places.set(view, { href: forLaterEntry(location.href).href, state: history.state });
    if (view || findOwner(location) === undefined)
      counters.note(view?.id ?? '', history.state, state.agreed.position);
  }

  function record(method: Method, change: Change, apply: (...change: Change) => void) {
    if (method === 'pushState') leave();
    dispatch({ type: 'agreed', entry: entries.write(positionAfter(method, state.at), change, apply) });
    subscribers.noteWrite();
  }

  /** Asks these guards, and commits the move unless they refuse or another has overtaken it. */
  async function askAndCommit(move: PendingMove, guards: HostedView['hooks'], target?: string) {
    dispatch({ type: 'asked', move });
    const answer = ask(guards, target);
    const isAllowed = (answer === true || (await answer)) && getMove(state) === move;
    try {
      if (isAllowed) move.commit();
    } finally {
      end(move, isAllowed);
    }
  }

  function end(move: PendingMove, hasMoved: boolean) {
    dispatch({ type: 'ended', move });
    reconcile();
    if (!hasMoved) queueMicrotask(() => showing.announce(true));
  }

  /** Shows the view for an address, once the guards agree. */
  async function go(url: URL, move: PendingMove, routeGuards: HostedView['hooks'] = []) {
    const target = findOwner(url);
    if (target === undefined) return askAndCommit(move, showing.view?.hooks ?? []);
    if (staysWithin(url)) return askAndCommit(move, routeGuards, target);
    let hasMoved = false;
    const own = {
      ...move,
      commit() {
        hasMoved = true;
        move.commit();
      },
    };
    dispatch({ type: 'requested', move: own, target });
    const { error } = await navigation.navigate(target + queryOf(url));
    if (error !== undefined) refuse(error);
    if (!hasMoved) end(own, false);
  }

  function open(
    target: URL,
    method: Method,
    data: unknown,
    write: Writer,
    routeGuards?: HostedView['hooks'],
  ) {
    const url = resolve(target);
    function commit() {
      dispatch({ type: 'acted' });
      const how = url.href === location.href ? 'replaceState' : method;
      const owner = findOwner(url);
      write(how, [counters.continueIn(owner, data, positionAfter(how, state.at)), '', url]);
      // The shell's router sees to the scroll and the focus of its own pages.
      if (owner !== undefined || !shellHasRouter || showing.view) arrivals.arrive(undefined, true);
    }
    void go(url, { isTraversal: false, commit }, routeGuards);
  }

  function changeWithin(method: Method, change: Change, write: Writer, isOwn: boolean) {
    const { pathname } = location;
    isOwnChange = isOwn;
    try {
      write(method, change);
    } finally {
      isOwnChange = false;
    }
    if (location.pathname !== pathname) arrivals.arriveIfReplaced();
    if (method === 'pushState') dispatch({ type: 'acted' });
    remember();
    if (isOwn && showing.view) subscribers.noteOwnChange(method, showing.view);
    queueMicrotask(showing.announce);
  }

  /** The browser has moved already, so a refusal moves it back. Says whether the listeners may hear of it now. */
  function onMove(): boolean {
    // An entry that the user typed, or a plain anchor's, comes right after the one that they were on.
    const entry = entries.read(state.at.position + 1);
    const wasSettled = !isDisplaced(state);
    showing.noteTraversal();
    dispatch({ type: 'traversed', entry });
    if (!isDisplaced(state)) {
      reconcile();
      // With no move at all, it is a script's own event.
      return wasSettled;
    }
    leave();
    const scrolled = places.getOffsets(entry.position) ?? readStamp().mullionScroll;
    const url = resolve(new URL(location.href));
    const isNew = withoutAnchor(url) !== withoutAnchor(state.agreed.href);
    const guards = listRouteGuards(url);
    const isHeard =
      guards.length === 0 && (staysWithin(url) || (!showing.view && findOwner(url) === undefined));
    function commit() {
      dispatch({ type: 'acted' });
      if (url.href !== location.href) shared.replaceQuietly(history.state, url);
      dispatch({ type: 'agreed', entry: { ...entry, href: location.href } });
      if (isNew) arrivals.arrive(scrolled, true);
    }
    if (!isHeard || !showing.view) void go(url, { isTraversal: true, commit }, guards);
    else {
      commit();
      remember();
    }
    return isHeard;
  }

  function onNavigating({ target, parameters }: NavigationRequest) {
    const { phase } = state;
    dispatch({ type: 'navigating' });
    if (phase.kind === 'navigating' && phase.target === target) return phase.move.commit();
    // A tab, or a module, has chosen a view. It comes back where it was.
    dispatch({ type: 'acted' });
    const source = region.listSources().find(({ definition }) => definition.id === target);
    const query = toTarget(addressOf({ id: '', parameters }));
    const place = places.find(parameters, query ? undefined : region.find(target));
    const url = new URL(
      place?.href ?? (source ? basePathOf(claimOf(source), root) : root) + query,
      location.href,
    );
    if (withoutAnchor(url) === withoutAnchor(forLaterEntry(location.href))) {
      return dispatch({ type: 'agreed', entry: state.at });
    }
    const isFirst = !shellHasRouter && !showing.view && isRoot(location.pathname, root);
    // An OAuth answer must still be there for its library.
    if (isFirst && !query) Object.assign(url, { search: location.search, hash: location.hash });
    const method = isFirst ? 'replaceState' : 'pushState';
    const data = place ? place.state : counters.continueIn(target, null, positionAfter(method, state.at));
    shared.write(method, [data, '', url]);
    arrivals.arrive(undefined, !isFirst);
  }

  /** Leads `/` to the first view. Until start-up is over, one may yet arrive that comes earlier, or that claims `/`. */
  function goHome(): boolean {
    const home =
      state.isAtHome &&
      startup.isPending() &&
      resolve(Object.assign(new URL(location.href), { pathname: root }));
    const url = home && findOwner(home) !== findOwner(location) ? home : resolve(new URL(location.href));
    if (url.href === location.href) return Boolean(home);
    dispatch({ type: 'wentHome' });
    shared.write('replaceState', [history.state, '', url]);
    return true;
  }

  /** Runs after every change of the region or the address. */
  function reconcile() {
    if (signal.aborted || state.phase.kind === 'navigating' || !isSettled()) return;
    reportConflicts();
    const isHoming = goHome();
    const [active] = region.activeViews();
    const previous = showing.view;
    const step = chooseStep(state, {
      isHoming,
      owner: findOwner(location),
      active: active && { id: active.id, hasArrived: Boolean(active.arrival) },
      previous: previous && {
        id: previous.id,
        is: previous.source.scope.signal.aborted ? 'gone' : region.holds(previous) ? 'held' : 'closed',
      },
    });
    dispatch({ type: 'reconciled' });

    if (active && (step === 'show' || step === 'moveAddress')) return show(active, step === 'moveAddress');
    showing.set(undefined);
    if (active && step === 'deactivate') {
      active.wasSelected = shownBefore.has(active);
      return region.deactivate(active);
    }
    if (step === 'followAddress') return follow();
    if (step === 'dismiss') dispatch({ type: 'dismissed' });
    // Without the list of modules, nobody knows whether the path has an owner.
    const isKnown = !startup.isPending() && !notices.knows('catalog');
    const isNotFound =
      step === 'showUnowned' && isKnown && !shellHasRouter && !isRoot(location.pathname, root);
    setNotFound(isNotFound);
    if (step === 'showUnowned' && !isNotFound) places.clearTitle();
    remember();
    announce();
  }

  function show(view: HostedView, movesAddress: boolean) {
    const place = places.get(view);
    if (movesAddress)
      shared.write('replaceState', [
        place?.state ?? null,
        '',
        place?.href ?? basePathOf(claimOf(view.source), root),
      ]);
    places.setTitle(view.title, view === showing.view ? undefined : place?.title);
    showing.set(view);
    shownBefore.add(view);
    setNotFound(false);
    remember();
    announce();
  }

  /** The shell's router may be in the middle of the call that has led here. */
  const announce = () => (shellHasRouter ? queueMicrotask(showing.announce) : showing.announce());

  function follow() {
    const { href } = location;
    // Until it has ended, the address counts as failed, so that nothing asks for it a second time.
    dispatch({ type: 'failed', href });
    void go(new URL(href), { isTraversal: false, commit() {} });
  }

  shared.controller = {
    getView: () => (showing.view?.scope.owner.sources ? showing.view : undefined),
    mayHear: (subscriber, next) => showing.mayHear(subscriber, next, isOwnChange),
    countWayBack() {
      // A router from before the shell hears of a move first.
      const { position } = entries.read(state.at.position);
      return (position === state.agreed.position ? state.left : state.agreed.position) - position;
    },
    onMove,
    record,
    onCall: takeCalls({
      ...{ region, shared, subscribers, showing, counters, findOwner, isSettled, staysWithin },
      setPlace: places.set,
      change: changeWithin,
      open: (url, method, data, write) => open(url, method, data, write, listRouteGuards(url)),
    }),
  };

  followLinks({
    signal,
    holdBack(url, click) {
      const guards = listRouteGuards(url);
      if (guards.length > 0)
        void askAndCommit({ isTraversal: false, commit: click }, guards, showing.view?.id);
      return guards.length > 0;
    },
    open(url) {
      const isOurs =
        findOwner(resolve(url)) !== undefined || (shellHasRouter && `${url.pathname}/`.startsWith(root));
      if (isOurs) open(url, 'pushState', null, shared.write);
      return isOurs;
    },
  });
  addEventListener('beforeunload', () => entries.keepScroll(arrivals.readOffsets()), { signal });
  for (const type of ['pointerdown', 'keydown', 'input'])
    addEventListener(type, () => dispatch({ type: 'acted' }), { signal, capture: true });
  const subscriptions = [
    navigation.subscribe(({ type, request }) => type === 'navigating' && onNavigating(request)),
    region.subscribe(reconcile),
    notices.subscribe(reconcile),
    () => (shared.controller = undefined),
  ];
  signal.addEventListener('abort', () => subscriptions.forEach((unsubscribe) => unsubscribe()));

  arrivals.arrive(readStamp().mullionScroll, false);
  void startup.finished.then(reconcile);
  reconcile();

  return {
    ...subscribers,
    setTitle: places.setTitle,
    /** A view that was frozen or paused has a router that may start again with no idea of what it has missed. */
    retell(view: HostedView) {
      for (const each of subscribers.listRouters(view)) each.known = '';
      showing.announce();
    },
  };
}
export type Router = ReturnType<typeof createRouter>;
