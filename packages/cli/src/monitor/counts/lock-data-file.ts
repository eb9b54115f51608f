import { readFileSync, statSync } from 'node:fs';
import { mkdir, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { CliError } from '../../cli-error.ts';
import { hasOwnerEnded, takeLock } from '../../storage/take-lock.js';

/** A monitor touches its lock twice a second. One that has not for this long is gone. */
const silence = 5000;

export interface DataLock {
  /** Shows that this monitor is alive. Rejects if another has the file by now. */
  renew(): Promise<void>;
  release(): Promise<void>;
}

/** A process id alone would not do: in containers, every monitor has the same one. */
function take(path: string) {
  const firstTouches = new Map<string, number>();
  return takeLock([`${path}.lock`], {
    async createFile(file) {
      await mkdir(dirname(file));
      await writeFile(file, hostname());
    },
    isAbandoned(file, seenFor) {
      const touched = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
      if (touched === undefined) return true;
      if (hasOwnerEnded(file) && readFileSync(file, 'utf8') === hostname()) return true;
      if (!firstTouches.has(file)) firstTouches.set(file, touched);
      if (firstTouches.get(file) === touched) return seenFor > silence;
      throw new CliError(
        'DATA_IN_USE',
        `Another monitor is using '${path}'. Stop it, or give this one its own --data.`,
      );
    },
  });
}

export async function lockDataFile(path: string): Promise<DataLock> {
  let lock = await take(path);
  return {
    async renew() {
      const now = new Date();
      await utimes(lock.file, now, now).catch(async () => {
        await lock.release();
        lock = await take(path);
      });
    },
    release: () => lock.release(),
  };
}
