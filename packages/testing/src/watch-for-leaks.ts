type Call = (...parameters: unknown[]) => unknown;

/** Each check for what a module leaves behind. All are on, unless they are set to `false`. */
export interface LeakChecks {
  readonly timers?: boolean;
  readonly listeners?: boolean;
  readonly elements?: boolean;
}

export interface Leak {
  readonly check: keyof LeakChecks;
  readonly what: string;
}

/** These keep timers and listeners of their own, which are no module's doing. */
const ignoredPackages =
  /node_modules[\\/](react-dom|react|scheduler|jsdom|nwsapi|fake-indexeddb|jest-[\w-]+|@jest|@testing-library|@asamuzakjp|@mullion[\\/](host|infrastructure))[\\/]|(packages[\\/]host|infrastructure[\\/]core)[\\/](src|dist)[\\/]/;

/** Starts watching the page. The function that it returns stops, and describes what was added and is still there. */
export function watchForLeaks(checks: LeakChecks = {}): () => Leak[] {
  const pending = new Set<Leak & { key: unknown[]; stop(): void; signal?: AbortSignal }>();
  const restorers: (() => void)[] = [];
  const listNodes = () => [...document.head.children, ...document.body.children];
  const nodesBefore = new Set(listNodes());

  /** A proxy keeps the marks by which Testing Library knows fake timers. */
  function intercept(
    target: object,
    name: string,
    handle: (call: Call, parameters: unknown[], caller?: string) => unknown,
  ) {
    const original = Reflect.get(target, name) as Call;
    const proxy = new Proxy(original, {
      apply(_, self: unknown, parameters: unknown[]) {
        const frame =
          new Error().stack?.split('\n').find((line, index) => index > 1 && line.includes(':')) ?? '';
        return handle(
          original.bind(self ?? target),
          parameters,
          ignoredPackages.test(frame) ? undefined : frame.trim(),
        );
      },
    });
    Reflect.set(target, name, proxy);
    restorers.push(() => Reflect.get(target, name) === proxy && Reflect.set(target, name, original));
  }

  function forget(...key: unknown[]) {
    for (const entry of pending)
      if (key.every((part, index) => part === entry.key[index])) pending.delete(entry);
  }

  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
  ] as const) {
    intercept(window, start, (call, [callback, ...rest], caller) => {
      const run = (...values: unknown[]) => {
        if (start === 'setTimeout') forget(id);
        (callback as Call)(...values);
      };
      const id = call(run, ...rest) as number;
      // A library's timeout ends by itself, and a team could not end it anyway.
      if (caller && !(start === 'setTimeout' && caller.includes('node_modules')))
        pending.add({
          check: 'timers',
          what: `a timer from ${start} ${caller}`,
          key: [id],
          stop: () => window[stop](id),
        });
      return id;
    });
    intercept(window, stop, (call, [id]) => {
      forget(id);
      return call(id);
    });
  }

  for (const target of [window, document, document.body]) {
    intercept(target, 'addEventListener', (call, parameters, caller) => {
      const [type, listener, options] = parameters as [string, EventListener, AddEventListenerOptions?];
      const stop = () => target.removeEventListener(type, listener, options);
      if (caller)
        pending.add({
          check: 'listeners',
          what: `a '${type}' listener ${caller}`,
          key: [target, type, listener],
          stop,
          signal: options?.signal,
        });
      if (caller && options?.once) call(type, () => forget(target, type, listener), options);
      return call(...parameters);
    });
    intercept(target, 'removeEventListener', (call, parameters) => {
      forget(target, ...parameters.slice(0, 2));
      return call(...parameters);
    });
  }

  return function finish() {
    for (const restore of restorers) restore();
    const running = [...pending].filter(({ signal }) => !signal?.aborted);
    // A library makes its style element once for the page, and goes on using it.
    const nodes = listNodes().filter((node) => !nodesBefore.has(node) && node.localName !== 'style');
    const leaks = [
      ...running,
      ...nodes.map((node) => ({
        check: 'elements' as const,
        what: `the element ${node.outerHTML.slice(0, 80)}`,
        stop: () => node.remove(),
      })),
    ].filter(({ check }) => checks[check] !== false);
    // Cleared away, so that one leak fails one test.
    for (const { stop } of leaks) stop();
    return leaks;
  };
}
