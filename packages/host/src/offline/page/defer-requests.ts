import { intercept } from '../../upgrades/intercept.ts';

/** An object that is not made yet. It notes what is done to it, and is the real one from `make` on. */
function createStandIn(prototype: object, fields: Record<PropertyKey, unknown>, call: () => unknown) {
  const steps: ((real: object) => unknown)[] = [];
  let real: object | undefined;
  const apply = (step: (typeof steps)[number]) => void (real ? step(real) : steps.push(step));

  const standIn = new Proxy(Object.create(prototype) as object, {
    get(_, key) {
      if (!/^((add|remove)EventListener|postMessage|terminate)$/.test(String(key)) || !(key in prototype))
        return Reflect.get(real ?? fields, key) as unknown;
      return (...given: unknown[]) => {
        const args = key === 'postMessage' && !real ? copyMessage(given) : given;
        apply((target) => Reflect.apply(Reflect.get(target, key) as () => void, target, args));
      };
    },
    set(_, key, value) {
      fields[key] = value;
      apply((target) => Reflect.set(target, key, value));
      return true;
    },
  });

  function make() {
    real = call() as object;
    steps.forEach(apply);
  }
  return { standIn, make };
}

/** A message is sent as it is at the call, whatever becomes of it later. */
function copyMessage([message, options]: unknown[]) {
  const transfer = (Array.isArray(options) ? options : Object(options).transfer) as
    Transferable[] | undefined;
  return structuredClone([message, transfer ?? []], { transfer });
}

/**
 * Makes modules wait for their own databases in IndexedDB, as opening one can change its format for good, and for
 * their own workers, in which nothing can be held.
 */
export function deferRequests<Writer>(
  findCaller: () => { readonly writer: Writer; readonly isShared: boolean } | undefined,
  restart: () => void,
) {
  let waiting: { writer: Writer; isShared: boolean; make(): void }[] = [];

  function defer(prototype: object, fields: Record<string, unknown>, call: () => unknown) {
    const caller = findCaller();
    if (!caller) return call();
    const { standIn, make } = createStandIn(prototype, fields, call);
    waiting.push({ ...caller, make });
    return standIn;
  }

  const stops = (['open', 'deleteDatabase'] as const).map((method) =>
    intercept(IDBFactory.prototype, method, (call, _, [name]) =>
      // `context.state` reads from this one, and holds its writes itself.
      name === 'mullion'
        ? call()
        : defer(IDBOpenDBRequest.prototype, { readyState: 'pending', transaction: null, source: null }, call),
    ),
  );
  const RealWorker = Worker;
  const HeldWorker: typeof Worker = new Proxy(RealWorker, {
    construct(_, args, subclass) {
      const call = () => Reflect.construct(RealWorker, args, subclass) as Worker;
      return (subclass === HeldWorker ? defer(RealWorker.prototype, {}, call) : call()) as Worker;
    },
  });
  self.Worker = HeldWorker;

  return {
    /** Makes, or drops, the requests of one writer. */
    settle(writer: Writer, isKept: boolean) {
      const own = waiting.filter((request) => request.writer === writer);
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
    stop() {
      stops.forEach((stop) => stop());
      if (self.Worker === HeldWorker) self.Worker = RealWorker;
    },
  };
}
