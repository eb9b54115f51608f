import type { Candidate } from '../catalogs/plan.ts';
import { ModuleError } from './module-error.ts';
import { runRelease } from './run-release.ts';
import type { Lifecycle, Slot } from './slot.ts';

const firstPause = 60_000;

/** Logs a failure, and keeps the release from being tried again at every poll. */
export function recordFailure(
  { logger }: Lifecycle,
  slot: Slot,
  error: ModuleError,
  release?: Candidate,
): void {
  const { module, version, phase, code, message, cause } = error;
  logger.log({ level: 'error', module, version, phase, code, message, cause });
  if (!release) return;
  const count = slot.broken.get(release.signature)?.count ?? 0;
  // Only what the network did may mend by itself.
  const mayMend = phase === 'fetch' && code !== 'REQUIRES_UNMET' && code !== 'SOURCE_REFUSED';
  slot.broken.set(release.signature, {
    count: count + 1,
    until: mayMend ? Date.now() + firstPause * 2 ** count : Infinity,
  });
}

/** Tries each candidate in turn. Resolves with the first failure, if there was one. */
export async function runBestRelease(
  lifecycle: Lifecycle,
  slot: Slot,
  candidates: readonly Candidate[],
  options: { signal: AbortSignal; afresh: boolean },
): Promise<ModuleError | undefined> {
  const deadline = performance.now() + lifecycle.timeout;
  let failure: ModuleError | undefined;

  for (const release of candidates) {
    const start = performance.now();
    // A release that hangs must leave time for the next, and one that waited for a dialog must not.
    const left = Math.max(deadline - start, lifecycle.timeout / 8);
    const timeout = release === candidates.at(-1) ? left : left * 0.6;
    try {
      await runRelease(lifecycle, slot, release, { ...options, timeout });
      recordTiming(lifecycle, slot, release, start);
      break;
    } catch (cause) {
      if (options.signal.aborted) break;
      const error = cause instanceof ModuleError ? cause : new ModuleError(release, 'fetch', cause);
      recordFailure(lifecycle, slot, error, release);
      failure ??= error;
    }
  }
  return failure;
}

function recordTiming({ logger }: Lifecycle, slot: Slot, { name, version }: Candidate, start: number) {
  const duration = (slot.loadTime = performance.now() - start);
  // jsdom has no timeline.
  performance.measure?.(`mullion:${name}`, { start, duration, detail: { module: name, version } });
  logger.log({
    level: 'info',
    module: name,
    version,
    phase: 'load',
    duration,
    message: `Module '${name}' is ready.`,
  });
}
