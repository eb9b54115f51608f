import type { Lifecycle } from '../modules/slot.ts';

/** Resolves when none of the modules has a dialog open, a command running or a gesture under way. */
export async function whenQuiet(
  { runtime: { holds } }: Lifecycle,
  names: readonly string[],
  signal: AbortSignal,
) {
  while (names.some(holds.has) && !signal.aborted) {
    await new Promise<void>((resolve) => {
      const wake = () => {
        stop();
        signal.removeEventListener('abort', wake);
        // In a later task, so that whoever awaited the dialog or the command can act on its result first.
        setTimeout(resolve);
      };
      const stop = holds.onRelease(wake);
      signal.addEventListener('abort', wake);
    });
  }
}
