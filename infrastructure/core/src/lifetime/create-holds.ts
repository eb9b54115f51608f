import { createEmitter } from './create-emitter.ts';
import type { Dispose } from './dispose.ts';
import { isPromise } from './is-promise.ts';

/** Knows which modules are in the middle of something that an upgrade must not interrupt. */
export function createHolds() {
  const holds = new Set<{ module: string }>();
  const released = createEmitter();

  function take(module: string): Dispose {
    const hold = { module };
    holds.add(hold);
    return () => void (holds.delete(hold) && released.emit());
  }

  return {
    take,
    /** Holds the module until `result` settles, if it is a promise. */
    during<T>(module: string, result: T): T {
      if (isPromise(result)) {
        const release = take(module);
        result.then(release, release);
      }
      return result;
    },
    has: (module: string) => [...holds].some((hold) => hold.module === module),
    onRelease: released.subscribe,
  };
}
export type Holds = ReturnType<typeof createHolds>;
