import { mkdirSync, statSync, utimesSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasOwnerEnded, takeLock } from '../storage/take-lock.js';

const longestTurn = 120_000;

/**
 * Waits until this machine runs fewer verifications than it has cores, and returns what ends the turn.
 * Twenty browsers at once would miss the host's deadlines, and good releases would be refused.
 * Nothing else rests on it, so a race or an unusable folder only lets one more run.
 */
export async function takeTurn(): Promise<() => Promise<void>> {
  const folder = join(tmpdir(), `mullion-turns-${process.getuid?.() ?? 0}`);
  const turns = Array.from({ length: availableParallelism() }, (_, turn) => join(folder, `${turn}.lock`));
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { file, release } = await takeLock(turns, { isAbandoned, interval: 200 });
    // The file is as old as the wait, which is no part of the turn.
    utimesSync(file, new Date(), new Date());
    return release;
  } catch {
    return async () => {};
  }
}

function isAbandoned(file: string): boolean {
  const began = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  return hasOwnerEnded(file) || Date.now() - began > longestTurn;
}
