import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const longestTurn = 120_000;

/**
 * Waits until this machine runs fewer verifications than it has cores, and returns what ends the turn.
 * Twenty browsers at once would miss the host's deadlines, and good releases would be refused.
 * Nothing else rests on it, so a race or an unusable folder only lets one more run.
 */
export async function takeTurn(): Promise<() => void> {
  const folder = join(tmpdir(), `mullion-turns-${process.getuid?.() ?? 0}`);
  for (;;) {
    for (let turn = 0; turn < availableParallelism(); turn++) {
      const file = join(folder, String(turn));
      try {
        mkdirSync(folder, { recursive: true, mode: 0o700 });
        if (isAbandoned(file)) rmSync(file, { force: true });
        writeFileSync(file, String(process.pid), { flag: 'wx' });
        return () => rmSync(file, { force: true });
      } catch (error) {
        const { code, syscall } = error as NodeJS.ErrnoException;
        if (code !== 'EEXIST' || syscall !== 'open') return () => {};
      }
    }
    await setTimeout(100 + Math.random() * 200);
  }
}

function isAbandoned(file: string): boolean {
  try {
    process.kill(Number(readFileSync(file, 'utf8')) || process.pid, 0);
    return Date.now() - statSync(file).mtimeMs > longestTurn;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ENOENT';
  }
}
