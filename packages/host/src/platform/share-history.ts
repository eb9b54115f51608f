// A page has one history, and each router takes it for its own: it listens for `popstate`, or wraps `pushState`.
// This lets several share it. It knows no router by name, only who has asked to hear of the address.
import type { HostedView } from '@mullion/infrastructure/hosting';
import { readStack } from './read-stack.ts';

export type Method = 'pushState' | 'replaceState';
export type Change = [state: unknown, unused: string, url?: string | URL | null];

/** A listener, or a wrapper of a method, and where it came from. */
export interface Hearer {
  readonly type: string;
  readonly isWrapper: boolean;
  /** The scripts on the stack as it was added, innermost first. */
  readonly scripts: readonly string[];
  /** The view that showed as it was added. */
  readonly during: HostedView | undefined;
  /** The address that it knows of. */
  heard: string;
}

/** What decides, for as long as a region is routed. */
export interface Umpire {
  getView(): HostedView | undefined;
  /** Whether it is to hear of the address that the page has, or of the one that it is about to get. */
  hears(hearer: Hearer, next?: URL): boolean;
  /** Takes a call that has passed all wrappers. */
  onChange(method: Method, change: Change): void;
  /** Says whether the listeners may have a move of the browser's as it is. */
  onMove(): boolean;
  /** How far it is to the entry that was last left. */
  countWayBack(): number;
}

const methods = ['pushState', 'replaceState'] as const;
const watched = /^(popstate|hashchange|pushstate|replacestate)$/i;

/** Changes the address, and tells nobody. */
export const setAddress = (method: Method, ...change: Change): void =>
  History.prototype[method].apply(history, change);

export function shareHistory() {
  const listeners = new Map<Hearer, { listener: object; capture: boolean; wrapper: EventListener }>();
  const wrappers = new Set<Hearer>();
  /** The move that is held back, and the event that tells of it later. */
  let held: Event | undefined;
  let news: Event | undefined;

  const shared = {
    umpire: undefined as Umpire | undefined,
    list: () => [...listeners.keys(), ...wrappers],

    /** Tells those who should know of the address, and don't. */
    announce() {
      const isBehind = (hearer: Hearer) =>
        hearer.type === 'popstate' && hearer.heard !== location.href && shared.umpire?.hears(hearer);
      if ([...listeners.keys()].some(isBehind))
        dispatchEvent((news = new PopStateEvent('popstate', { state: history.state })));
    },

    /** A router has changed the address itself, so `popstate` has nothing to tell it. */
    noteOwnChange(method: Method) {
      const hearers = shared.list().filter((hearer) => shared.umpire?.hears(hearer));
      for (const hearer of hearers) hearer.heard = location.href;
      // Some make one wrapper for the whole page, which sends an event. It may belong to another module.
      if (hearers.some(({ isWrapper, during }) => isWrapper && during)) return;
      for (const type of new Set(hearers.map(({ type }) => type)))
        if (type.toLowerCase() === method.toLowerCase()) dispatchEvent(new Event(type));
    },
  };

  const meet = (type: string, isWrapper = false): Hearer => ({
    isWrapper,
    type,
    scripts: readStack(new Error()),
    during: shared.umpire?.getView(),
    heard: location.href,
  });

  addEventListener(
    'popstate',
    (event) => {
      if (event.isTrusted && shared.umpire?.onMove() === false) held = event;
    },
    true,
  );

  const { addEventListener: add, removeEventListener: remove } = window;
  type Options = boolean | AddEventListenerOptions | undefined;
  const capturing = (options: Options) => Boolean(typeof options === 'object' ? options?.capture : options);
  const find = (type: string, listener: object, options: Options) =>
    [...listeners].find(
      ([hearer, known]) =>
        hearer.type === type && known.listener === listener && known.capture === capturing(options),
    );

  window.addEventListener = (
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: Options,
  ) => {
    if (!watched.test(type) || !listener) return add(type, listener, options);
    if (find(type, listener, options)) return;
    const hearer = meet(type);
    const { once, signal } =
      typeof options === 'object' && options ? options : ({} as AddEventListenerOptions);
    if (signal?.aborted) return;
    const stop = () => window.removeEventListener(type, listener, options);
    function wrapper(event: Event) {
      if (event === held || shared.umpire?.hears(hearer) === false) return;
      if (event === news && hearer.heard === location.href) return;
      hearer.heard = location.href;
      if (once) stop();
      if (typeof listener === 'function') listener.call(window, event);
      else listener.handleEvent(event);
    }
    signal?.addEventListener('abort', stop);
    listeners.set(hearer, { listener, capture: capturing(options), wrapper });
    add(type, wrapper, capturing(options));
  };

  window.removeEventListener = (
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: Options,
  ) => {
    const [hearer, known] = (watched.test(type) && find(type, listener, options)) || [];
    if (hearer) listeners.delete(hearer);
    remove(type, known?.wrapper ?? listener, options);
  };

  // A router with no count undoes a blocked move by `go(NaN)`, which would reload the page.
  const go = history.go.bind(history);
  history.go = (steps) => {
    if (!Number.isNaN(steps) || !shared.umpire) return go(steps);
    const back = shared.umpire.countWayBack();
    if (back !== 0) go(back);
  };

  for (const method of methods) {
    type Call = (...change: Change) => void;
    const earlier = history[method].bind(history);
    let current: Call = (...change) =>
      shared.umpire ? shared.umpire.onChange(method, change) : earlier(...change);
    /** For each function that was handed out, the wrappers that it passes through. */
    const levels = new WeakMap<Call, Hearer[]>([[current, []]]);

    function set(next: Call) {
      const [below, chain = []] = [current, levels.get(current)];
      if (levels.has(next)) current = next;
      else {
        const hearer = meet(method, true);
        current = (...change) => {
          const hears =
            shared.umpire?.hears(hearer, new URL(change[2] ?? location.href, location.href)) ?? true;
          (hears ? next : below).apply(history, change);
        };
        levels.set(current, [...chain, hearer]);
      }
      for (const hearer of chain) wrappers.delete(hearer);
      for (const hearer of levels.get(current) ?? []) wrappers.add(hearer);
    }
    Object.defineProperty(history, method, { configurable: true, get: () => current, set });
  }
  return shared;
}
export type SharedHistory = ReturnType<typeof shareHistory>;
