import type { Logger } from '@mullion/infrastructure';
import { createStore } from 'zustand/vanilla';
import { isChunkError } from '../catalogs/module-error.ts';
import { diagnose } from './diagnose.ts';

const firstPause = 500;
const longestPause = 10_000;

interface OutageOptions {
  readonly logger: Logger;
  readonly signal: AbortSignal;
  /** The hash of a chunk, or '' if it has none. Nothing if no release that the page runs or tries needs it. */
  findIntegrity(module: string, url: string): string | undefined;
}

/** A lazy chunk that the network keeps away is no fault of its release. This waits for it, for as long as it takes. */
export function createOutages({ logger, signal, findIntegrity }: OutageOptions) {
  /** For each module that is waiting for a chunk, why. */
  const reasons = createStore<ReadonlyMap<string, string>>(() => new Map());
  const pauses = new Set<() => void>();
  const wake = () => pauses.forEach((end) => end());
  addEventListener('online', wake, { signal });
  signal.addEventListener('abort', wake);

  function pause(milliseconds: number) {
    return new Promise<void>((resolve) => {
      const end = () => {
        pauses.delete(end);
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(end, milliseconds);
      pauses.add(end);
    });
  }

  function setReason(module: string, reason?: string) {
    const next = new Map(reasons.getState());
    if (reason === undefined) next.delete(module);
    else next.set(module, reason);
    reasons.setState(next, true);
  }

  /** Resolves with true once the chunk that this error is about can be had, and with false if waiting is of no use. */
  async function awaitChunk(module: string, error: unknown): Promise<boolean> {
    const url = isChunkError(error) && error.request;
    if (!url) return false;
    try {
      for (let delay = firstPause; ; delay = Math.min(delay * 2, longestPause)) {
        await pause(delay);
        const integrity = findIntegrity(module, url);
        if (integrity === undefined || signal.aborted) return false;
        const problem = await diagnose(
          url,
          integrity,
          AbortSignal.any([signal, AbortSignal.timeout(20_000)]),
        );
        if (!problem || problem.code === 'INTEGRITY_MISMATCH') return !problem;
        const { code, message } = problem;
        if (!reasons.getState().has(module))
          logger.log({ level: 'warning', module, phase: 'fetch', code, message, cause: error });
        setReason(module, message);
      }
    } finally {
      setReason(module);
    }
  }

  return {
    reasons,
    wake,
    awaitChunk,
    /** React's `lazy` remembers a rejection for good, so it must not see one that will pass. */
    async retry<T>(module: string, load: () => PromiseLike<T>): Promise<T> {
      // A chunk that arrives whole and still does not load, again and again, is not the network's doing.
      for (let tries = 1; ; tries++) {
        try {
          return await load();
        } catch (error) {
          if (tries === 10 || !(await awaitChunk(module, error))) throw error;
        }
      }
    },
  };
}
export type Outages = ReturnType<typeof createOutages>;
