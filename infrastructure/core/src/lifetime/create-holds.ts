import { createEmitter } from './create-emitter.ts';
import type { Dispose } from './dispose.ts';
import { isPromise } from './is-promise.ts';

/** Knows which modules are in the middle of something that an upgrade must not interrupt. */
export function createHolds() {
  const holds = new Set<{ module: string }>();
  const released = createEmitter();
  let isSkipping = false;

  function take(module: string): Dispose {
    const hold = { module };
    holds.add(hold);
    return () => void (holds.delete(hold) && released.emit());
  }

  return {
    take,
    /** Holds the module until `result` settles, if it is a promise. */
    during<T>(module: string, result: T): T {
      if (isPromise(result) && !isSkipping) {
        const release = take(module);
        result.then(release, release);
      }
      return result;
    },
    /** Runs `action`, and takes no hold for the commands that it starts. */
    skip(action: () => void) {
      isSkipping = true;
      try {
        action();
      } finally {
        isSkipping = false;
      }
    },
    has: (module: string) => [...holds].some((hold) => hold.module === module),
    onRelease: released.subscribe,
  };
}
export type Holds = ReturnType<typeof createHolds>;
