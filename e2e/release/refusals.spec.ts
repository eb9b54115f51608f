import { once } from 'node:events';
import { createServer } from 'node:http';
import { createWebStorage } from '../../packages/cli/dist/storage/create-web-storage.js';
import { writeProject } from '../support/build-sources.ts';
import { expect, runMullion } from '../support/index.ts';
import { test } from './test.ts';

/** Makes each rename of a command fail so many times first. */
function refusing(code, times) {
  const hook = `import files from 'node:fs/promises'; import { syncBuiltinESMExports } from 'node:module';
    const { rename } = files; const tries = new Map();
    files.rename = (from, to) => tries.set(from, (tries.get(from) ?? 0) + 1).get(from) > ${times}
      ? rename(from, to) : Promise.reject(Object.assign(new Error('${code}'), { code: '${code}', syscall: 'rename' }));
    syncBuiltinESMExports();`;
  return { NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(hook)}` };
}

for (const code of ['EPERM', 'EBUSY', 'EACCES']) {
  test(`STK-15 build and publish try each rename again after ${code}`, async ({ site, tempDir }) => {
    const files = { 'module.ts': 'export default { activate() {} };' };
    const folder = writeProject(`${tempDir}/project`, { mullion: { name: 'a' }, files });
    for (const args of [['build'], ['build'], ['publish', 'dist', '--site', site.address, '--no-verify']])
      expect(await runMullion(args, folder, refusing(code, 2))).toMatchObject({ ok: true });
  });
}

test('STK-15 a rename that is refused for good ends the command', async ({ site, dist, tempDir }) => {
  await site.publish(dist.module('a', '1'));
  const result = await runMullion(
    ['remove', 'a', '--site', site.address],
    tempDir,
    refusing('EBUSY', Infinity),
  );
  expect(result).toMatchObject({ ok: false, stderr: expect.stringMatching(/Cannot write .*EBUSY/) });
});

test("STK-15 a store's 429 is tried again, more often than its SDK would", async ({ openMock, dist }) => {
  const store = await openMock({ throttles: 4 });
  expect(await store.run('publish', dist.module('a', '1'), '--no-verify')).toMatchObject({ ok: true });
  expect(String(store.items.get('site/manifest.json').read())).toContain('modules/a/1/');
});

test("STK-15 so is a web server's", async () => {
  let refusals = 2;
  const server = createServer((_, response) => response.writeHead(refusals-- > 0 ? 429 : 200).end('{}'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const file = await createWebStorage(`http://127.0.0.1:${server.address().port}`).read('manifest.json');
    expect(String(file.bytes)).toBe('{}');
  } finally {
    server.close().closeAllConnections();
  }
});
