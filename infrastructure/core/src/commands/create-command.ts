import { createEmitter } from '../lifetime/create-emitter.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import { isPromise } from '../lifetime/is-promise.ts';
import type { Command } from './command.ts';
import type { ReadableStore } from './observe.ts';

export interface CommandOptions<A = void> {
  execute(argument: A, signal: AbortSignal): unknown;
  /** A predicate, or an observed boolean. */
  readonly canExecute?: ((argument: A) => boolean) | ReadableStore<boolean>;
  /** Stores, values from `observe`, or other commands: whatever the predicate reads. */
  readonly observes?: readonly { subscribe(listener: () => void): Dispose }[];
  /** Takes errors of the given classes; the first that matches wins. */
  readonly catches?: readonly {
    readonly type: abstract new (...parameters: never[]) => unknown;
    handle(error: unknown, argument: A): void;
  }[];
  /** Takes every error that `catches` does not. */
  onError?(error: unknown, argument: A): void;
  /** Lets the handler start again while it is still running. */
  readonly parallel?: boolean;
  /** Milliseconds after which an async handler's signal is aborted. */
  readonly timeout?: number;
}

export function createCommand<A = void>(options: CommandOptions<A>): Command<A> {
  const { canExecute: predicate = () => true, observes = [], timeout } = options;
  const sources = typeof predicate === 'function' ? observes : [...observes, predicate];
  const changed = createEmitter();
  const activeChanged = createEmitter<boolean>();
  const notify = () => changed.emit();
  let observing: Dispose[] = [];
  let runs = 0;
  let isStarting = false;
  let active = false;

  function handle(error: unknown, argument: A) {
    const handler = options.catches?.find(({ type }) => error instanceof type)?.handle ?? options.onError;
    if (!handler) throw error;
    handler(error, argument);
  }

  function canExecute(argument: A) {
    if (runs > 0 && !options.parallel) return false;
    try {
      return typeof predicate === 'function' ? predicate(argument) : predicate.getState();
    } catch (error) {
      handle(error, argument);
      return false;
    }
  }

  /** A handler shows that it is async only by returning, and may ask for another run before that. */
  function start(argument: A, signal: AbortSignal) {
    isStarting = true;
    try {
      return options.execute(argument, signal);
    } finally {
      isStarting = false;
    }
  }

  async function follow(
    run: Promise<unknown>,
    argument: A,
    controller: AbortController,
    caller?: AbortSignal,
  ) {
    const abort = () => controller.abort(caller?.reason);
    const expire = () => controller.abort(new DOMException(`No end within ${timeout} ms.`, 'TimeoutError'));
    const timer = timeout === undefined ? undefined : setTimeout(expire, timeout);
    caller?.addEventListener('abort', abort);
    runs++;
    notify();
    try {
      await run;
    } catch (error) {
      handle(error, argument);
    } finally {
      clearTimeout(timer);
      caller?.removeEventListener('abort', abort);
      runs--;
      notify();
    }
  }

  return {
    canExecute,
    notify,
    execute(argument, { signal } = {}) {
      if ((isStarting && !options.parallel) || !canExecute(argument)) return;
      const controller = new AbortController();
      if (signal?.aborted) controller.abort(signal.reason);
      try {
        const result = start(argument, controller.signal);
        if (isPromise(result)) return follow(result, argument, controller, signal);
      } catch (error) {
        handle(error, argument);
      }
    },
    get isExecuting() {
      return runs > 0;
    },
    get isActive() {
      return active;
    },
    setActive(value) {
      if (value !== active) activeChanged.emit((active = value));
    },
    onActiveChange: activeChanged.subscribe,
    subscribe(listener) {
      // Observing only while someone listens keeps a long-lived store from holding on to the command.
      if (!changed.hasListeners()) observing = sources.map((source) => source.subscribe(notify));
      const unsubscribe = changed.subscribe(listener);
      return () => {
        unsubscribe();
        if (!changed.hasListeners()) for (const stop of observing.splice(0)) stop();
      };
    },
  };
}
