/** @jest-environment node */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { lockDataFile } from './lock-data-file.ts';

let folder: string;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'mullion-'))));
afterEach(() => {
  jest.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

it("HLT-5 takes over a silent lock whose process id is in use again, as a container's is", async () => {
  mkdirSync(join(folder, 'data.lock'));
  writeFileSync(join(folder, `data.lock/${process.pid}-earlier`), hostname());
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => (now += 2000));
  await (await lockDataFile(join(folder, 'data'))).release();
  expect(now).toBeGreaterThan(5000);
});

it('HLT-5 a monitor that has lost its lock writes only once it has it again', async () => {
  const path = join(folder, 'data');
  const first = await lockDataFile(path);
  rmSync(`${path}.lock`, { recursive: true });
  const second = await lockDataFile(path);
  const beat = setInterval(() => void second.renew(), 20);
  await expect(first.renew()).rejects.toMatchObject({ code: 'DATA_IN_USE' });
  clearInterval(beat);
  await second.renew();
  await second.release();
  await first.renew();
});
