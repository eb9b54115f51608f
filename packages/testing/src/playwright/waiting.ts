import { setTimeout } from 'node:timers/promises';

/** Gives nothing if the work takes longer than this many milliseconds. */
export const within = <T>(time: number, work: Promise<T>): Promise<T | undefined> =>
  Promise.race([work, setTimeout(time, undefined, { ref: false })]);

/** Asks until the answer is yes, for this many milliseconds at most. */
export async function until(time: number, holds: () => boolean | Promise<boolean>): Promise<boolean> {
  const deadline = performance.now() + time;
  while (!(await holds())) {
    if (performance.now() > deadline) return false;
    await setTimeout(100);
  }
  return true;
}
