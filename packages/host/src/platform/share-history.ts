// A page has one history, and each router takes it for its own: it listens for `popstate`, or wraps `pushState`.
// This lets several share it. Each call comes to the controller first, and passes through the wrappers only when it is
// carried out. So a wrapper hears each move once, whenever it was added, and never hears one that a guard refuses.
import type { HostedView } from '@mullion/infrastructure/hosting';
import { readStack } from './read-stack.ts';

export type Method = 'pushState' | 'replaceState';
export type Change = [state: unknown, unused: string, url?: string | URL | null];
type Call = (...change: Change) => void;

/** Where a call, a listener or a wrapper came from. */
export interface Origin {
  /** The scripts on the stack, innermost first. */
  readonly scripts: readonly string[];
  /** The view that showed as a listener or wrapper was added. */
  readonly during?: HostedView;
}

/** A listener for an event, or a wrapper of a method. */
export interface Subscriber extends Origin {
  readonly type: string;
  readonly isWrapper: boolean;
  /** A listener that came together with a wrapper, through which its script hears of new entries. */
  hasWrapper?: boolean;
  /** The address that it knows of. */
  known: string;
}

/** Carries out a change, by way of the wrappers. */
export type Writer = (method: Method, change: Change) => void;

/** What decides, for as long as a region is routed. */
export interface Controller {
  getView(): HostedView | undefined;
  /** Whether it is to hear of the address that the page has, or of the one that it is about to get. */
  mayHear(subscriber: Subscriber, next?: URL): boolean;
  /** Takes a script's call, which it may carry out now, later or never. */
  onCall(method: Method, change: Change, caller: Origin, write: Writer): void;
  /** Takes a change that has passed all wrappers. */
  record(method: Method, change: Change, apply: Call): void;
  /** Says whether the listeners may have a move of the browser's now. If not, it is held until `announce`. */
  onMove(): boolean;
  /** How far it is to the entry that the browser has just left. */
  countWayBack(): number;
}

/** A method as one script has wrapped it. `gate` is what the next script gets. */
interface Layer {
  readonly gate: Call;
  readonly below?: Layer;
  wrapper?: { readonly call: Call; readonly subscriber: Subscriber };
}

const watched = /^(popstate|hashchange|pushstate|replacestate)$/i;

export function shareHistory() {
  const listeners = new Map<Subscriber, { listener: object; capture: boolean; tell: EventListener }>();
  const wrappers = new Set<Subscriber>();
  const { replaceState } = History.prototype;
  /** The layer whose gate is about to be called on the way down. */
  let expected: Layer | undefined;
  /** The move that is held back, and the event that tells of it later. */
  let held: Event | undefined;
  let news: Event | undefined;

  const shared = {
    controller: undefined as Controller | undefined,
    list: () => [...listeners.keys(), ...wrappers],

    /** Rewrites the current entry, past the wrappers. */
    replaceQuietly: (state: unknown, url?: string | URL) => replaceState.call(history, state, '', url),

    write(method: Method, change: Change) {
      adoptAll();
      methods[method].pass(change);
    },

    /** Tells the listeners who should know of the address, and don't. With `isForAll`, also those from before the shell. */
    announce(isForAll: boolean) {
      const event = new PopStateEvent('popstate', { state: history.state });
      news = event;
      if (isForAll) dispatchEvent(event);
      else
        for (const [subscriber, { tell }] of [...listeners]) {
          try {
            if (subscriber.type === 'popstate' && listeners.has(subscriber)) tell(event);
          } catch (error) {
            reportError(error);
          }
        }
    },
  };

  let onPrototype = History.prototype.pushState;
  let newcomers: Subscriber[] = [];

  function meet(type: string, isWrapper: boolean, scripts: readonly string[]): Subscriber {
    const subscriber = {
      type,
      isWrapper,
      scripts,
      during: shared.controller?.getView(),
      known: location.href,
    };
    if (newcomers.push(subscriber) === 1) queueMicrotask(pairNewcomers);
    return subscriber;
  }

  /** A listener that comes in the same task as a wrapper is taken to be of the same script. */
  function pairNewcomers() {
    adoptAll();
    const isWrapped =
      newcomers.some(({ isWrapper }) => isWrapper) || onPrototype !== History.prototype.pushState;
    for (const subscriber of newcomers) subscriber.hasWrapper = isWrapped;
    [onPrototype, newcomers] = [History.prototype.pushState, []];
  }

  addEventListener(
    'popstate',
    (event) => {
      if (event !== news && shared.controller?.onMove() === false) held = event;
    },
    true,
  );

  const { addEventListener: add, removeEventListener: remove } = window;
  type Options = boolean | AddEventListenerOptions | undefined;
  const capturing = (options: Options) => Boolean(typeof options === 'object' ? options?.capture : options);
  const find = (type: string, listener: object, options: Options) =>
    [...listeners].find(
      ([subscriber, known]) =>
        subscriber.type === type && known.listener === listener && known.capture === capturing(options),
    );

  window.addEventListener = (
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: Options,
  ) => {
    if (!watched.test(type) || !listener) return add(type, listener, options);
    if (find(type, listener, options)) return;
    adoptAll();
    const subscriber = meet(type, false, readStack(new Error()));
    const { once, signal } =
      typeof options === 'object' && options ? options : ({} as AddEventListenerOptions);
    if (signal?.aborted) return;
    const stop = () => window.removeEventListener(type, listener, options);
    function tell(event: Event) {
      if (event === held || shared.controller?.mayHear(subscriber) === false) return;
      if (event === news && subscriber.known === location.href) return;
      subscriber.known = location.href;
      if (once) stop();
      if (typeof listener === 'function') listener.call(window, event);
      else listener.handleEvent(event);
    }
    signal?.addEventListener('abort', stop);
    listeners.set(subscriber, { listener, capture: capturing(options), tell });
    add(type, tell, capturing(options));
  };

  window.removeEventListener = (
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: Options,
  ) => {
    const [subscriber, known] = (watched.test(type) && find(type, listener, options)) || [];
    if (subscriber) listeners.delete(subscriber);
    remove(type, known?.tell ?? listener, options);
  };

  // A router with no count undoes a blocked move by `go(NaN)`, which would reload the page.
  const go = history.go.bind(history);
  history.go = (steps) => {
    if (!Number.isNaN(steps) || !shared.controller) return go(steps);
    const back = shared.controller.countWayBack();
    if (back !== 0) go(back);
  };

  const methods = { pushState: layMethod('pushState'), replaceState: layMethod('replaceState') };
  const adoptAll = () => Object.values(methods).forEach(({ adopt }) => adopt());

  function layMethod(method: Method) {
    const earlier = Object.hasOwn(history, method) ? history[method] : undefined;
    const apply: Call = (...change) => (earlier ?? History.prototype[method]).apply(history, change);
    let top = createLayer();

    function pass({ wrapper, below }: Layer, change: Change): void {
      const { controller } = shared;
      if (!below) return controller ? controller.record(method, change, apply) : apply(...change);
      const next =
        URL.canParse(change[2] ?? '', location.href) && new URL(change[2] ?? location.href, location.href);
      if (!wrapper || (next && controller?.mayHear(wrapper.subscriber, next) === false))
        return pass(below, change);
      expected = below;
      try {
        wrapper.call.apply(history, change);
      } finally {
        expected = undefined;
      }
    }

    function createLayer(below?: Layer, wrapper?: Layer['wrapper']): Layer {
      const layer: Layer = {
        below,
        wrapper,
        gate(...change) {
          const isOnItsWay = expected === layer;
          expected = undefined;
          adoptAll();
          if (newcomers.length === 0) onPrototype = History.prototype.pushState;
          if (isOnItsWay || !shared.controller) return pass(layer, change);
          // A call to an older gate has passed the wrappers above it already.
          const isTop = layer === top;
          const write: Writer = (other, next) =>
            other === method && !isTop ? pass(layer, next) : shared.write(other, next);
          shared.controller.onCall(method, change, { scripts: readStack(new Error()) }, write);
        },
      };
      return layer;
    }

    function wrap(call: Call, scripts: readonly string[]) {
      if (call === top.gate) return;
      let above: Layer | undefined = top;
      while (above && above.below?.gate !== call) above = above.below;
      if (!above) {
        const subscriber = meet(method, true, scripts);
        wrappers.add(subscriber);
        top = createLayer(top, { call, subscriber });
        return;
      }
      // A script puts back what it found. Those that came after it keep their wrappers.
      if (above.wrapper) wrappers.delete(above.wrapper.subscriber);
      above.wrapper = undefined;
      while (top.below && !top.wrapper) top = top.below;
    }

    const define = () =>
      Object.defineProperty(history, method, {
        configurable: true,
        get: () => top.gate,
        set: (call: Call) => wrap(call, readStack(new Error())),
      });
    define();

    return {
      pass: (change: Change) => pass(top, change),
      /** Takes in a wrapper that was put there by `defineProperty`, as OpenTelemetry's is. It counts as the shell's. */
      adopt() {
        const { value } = Object.getOwnPropertyDescriptor(history, method) ?? {};
        if (typeof value !== 'function') return;
        define();
        wrap(value as Call, readStack(new Error()).slice(0, 1));
      },
    };
  }

  return shared;
}
export type SharedHistory = ReturnType<typeof shareHistory>;
