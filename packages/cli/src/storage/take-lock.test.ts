/** @jest-environment node */
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { replaceUnderLock } from './replace-under-lock.ts';
import { hasOwnerEnded, takeLock } from './take-lock.js';

let root: string;
let folder: string;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'mullion-lock-'));
  folder = join(root, 'lock');
});
afterEach(() => rmSync(root, { recursive: true }));

const options = { isAbandoned: hasOwnerEnded, interval: 5 };
const isWaiting = (promise: Promise<unknown>) =>
  Promise.race([promise.then(() => false), setTimeout(100, true)]);

function leaveLock(lock: string, owner: string) {
  mkdirSync(lock);
  writeFileSync(join(lock, owner), '');
}

it('admits one at a time, and leaves nothing behind', async () => {
  let count = 0;
  async function increase() {
    const lock = await takeLock([folder], options);
    const read = count;
    await setTimeout(2);
    count = read + 1;
    await lock.release();
  }
  await Promise.all(Array.from({ length: 12 }, increase));

  expect(count).toBe(12);
  expect(readdirSync(root)).toEqual([]);
});

it('admits as many as there are folders', async () => {
  const folders = [folder, join(root, 'other')];
  await takeLock(folders, options);
  const second = await takeLock(folders, options);
  const third = takeLock(folders, options);
  expect(await isWaiting(third)).toBe(true);

  await second.release();
  expect(dirname((await third).file)).toBe(folders[1]);
});

it('passes the lock of a process that has ended to one waiter only', async () => {
  leaveLock(folder, `${spawnSync(process.execPath, ['-e', '']).pid}-gone`);
  const waiters = [takeLock([folder], options), takeLock([folder], options)];
  const first = await Promise.race(waiters);
  expect(await isWaiting(Promise.all(waiters))).toBe(true);

  await first.release();
  await Promise.all(waiters);
});

it("takes the file of a broken lock away, and keeps its owner from releasing the next one's", async () => {
  const slow = await takeLock([folder], options);
  const next = await takeLock([folder], { ...options, isAbandoned: (_, seenFor) => seenFor > 20 });
  expect(existsSync(slow.file)).toBe(false);

  await slow.release();
  expect(existsSync(next.file)).toBe(true);
});

it('fails, and leaves nothing behind, if a file is in the way', async () => {
  writeFileSync(folder, '');
  await expect(takeLock([folder], options)).rejects.toMatchObject({ code: 'ENOTDIR' });
  expect(readdirSync(root)).toEqual(['lock']);
});

describe('replaceUnderLock', () => {
  it('waits for the lock of an earlier release of the CLI', async () => {
    const lock = join(root, '.manifest.json.lock');
    const owner = 'b7e0c1de-52a1-4f0e-9d55-0c6f4f1f8a11';
    leaveLock(lock, owner);
    const replacing = replaceUnderLock(join(root, 'manifest.json'), Buffer.from('new'), async () => true);
    expect(await isWaiting(replacing)).toBe(true);

    rmSync(join(lock, owner));
    expect(await replacing).toBe(true);
    expect(readdirSync(root)).toEqual(['manifest.json']);
  });

  it('keeps a slow owner from committing once its lock is broken', async () => {
    const file = join(root, 'manifest.json');
    writeFileSync(file, 'old');
    const isOld = async () => readFileSync(file, 'utf8') === 'old';
    let overtaking: Promise<boolean> | undefined;
    const slow = replaceUnderLock(file, Buffer.from('slow'), async () => {
      const answer = await isOld();
      await (overtaking ??= replaceUnderLock(file, Buffer.from('fast'), isOld));
      return answer;
    });

    expect(await slow).toBe(false);
    expect(await overtaking).toBe(true);
    expect(readFileSync(file, 'utf8')).toBe('fast');
    expect(readdirSync(root)).toEqual(['manifest.json']);
  }, 15_000);
});
