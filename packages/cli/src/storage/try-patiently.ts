import { setTimeout } from 'node:timers/promises';

export interface Patience {
  /** Whether an error is one that passes. */
  isPassing(error: unknown): boolean;
  /** In milliseconds: for how long it tries, and its longest pause. */
  readonly limit: number;
  readonly longestPause: number;
}

/** Tries again, after pauses that grow. When the time is up, it throws the last error. */
export async function tryPatiently<T>(
  work: () => Promise<T>,
  { isPassing, limit, longestPause }: Patience,
): Promise<T> {
  const end = performance.now() + limit;
  for (let pause = longestPause / 16; ; pause = Math.min(pause * 2, longestPause)) {
    try {
      return await work();
    } catch (error) {
      if (!isPassing(error) || performance.now() > end) throw error;
    }
    // Those who were refused together should not come back together.
    await setTimeout(pause * (0.5 + Math.random() / 2));
  }
}

/** For a server that answers 429. R2 does so for a second write of one file within a second. */
export const whileThrottled = { limit: 30_000, longestPause: 4000 };
