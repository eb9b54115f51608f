import type { Candidate } from '../../catalogs/plan.ts';
import { intercept } from '../../upgrades/intercept.ts';
import type { Caller } from './create-caller-finder.ts';

/** A request that is not made yet. It notes its listeners, and is the real one from `make` on. */
function createStandIn(call: () => unknown) {
  const pending: Record<PropertyKey, unknown> = { readyState: 'pending', transaction: null, source: null };
  const steps: ((request: IDBOpenDBRequest) => unknown)[] = [];
  let real: IDBOpenDBRequest | undefined;
  const apply = (step: (typeof steps)[number]) => void (real ? step(real) : steps.push(step));

  const request = new Proxy(Object.create(IDBOpenDBRequest.prototype) as object, {
    get(_, key) {
      if (key !== 'addEventListener' && key !== 'removeEventListener')
        return Reflect.get(real ?? pending, key) as unknown;
      return (...args: Parameters<EventTarget['addEventListener']>) =>
        apply((target: EventTarget) => target[key](...args));
    },
    set(_, key, value) {
      pending[key] = value;
      apply((target) => Reflect.set(target, key, value));
      return true;
    },
  });

  function make() {
    real = call() as IDBOpenDBRequest;
    steps.forEach(apply);
  }
  return { request, make };
}

/** Makes modules wait for their own databases in IndexedDB, as opening one can change its format for good. */
export function deferDatabases(findCaller: () => Caller | undefined, restart: () => void) {
  let waiting: (Caller & { make(): void })[] = [];

  function defer(call: () => unknown, _: IDBFactory, [name]: unknown[]) {
    // `context.state` reads from this one, and holds its writes itself.
    const caller = name === 'mullion' ? undefined : findCaller();
    if (!caller) return call();
    const { request, make } = createStandIn(call);
    waiting.push({ ...caller, make });
    return request;
  }
  const stops = (['open', 'deleteDatabase'] as const).map((name) =>
    intercept(IDBFactory.prototype, name, defer),
  );

  return {
    /** Makes, or drops, the requests of one release. */
    settle(release: Candidate, isKept: boolean) {
      const own = waiting.filter((request) => request.release === release);
      waiting = waiting.filter((request) => !own.includes(request));
      // A shared library may wait for good on the request, and so would all that use it later.
      if (!isKept && own.some(({ isShared }) => isShared)) restart();
      for (const { make } of isKept ? own : []) {
        try {
          make();
        } catch (error) {
          reportError(error);
        }
      }
    },
    stop: () => stops.forEach((stop) => stop()),
  };
}
