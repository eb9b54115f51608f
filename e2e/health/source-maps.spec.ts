import { checkSite, createTracer, openStorage, promote, prune, rollback, scan } from '@mullion/cli/internal';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { age } from '../promises/run-steps.ts';
import { test, type TestSite } from '../release/test.ts';
import { expect } from '../support/index.ts';
import { startServer } from '../support/start-server.ts';

const map = JSON.stringify({
  version: 3,
  sources: ['mullion://a/src/view.tsx'],
  mappings: 'AAWA',
  names: [],
});
const files = { 'remote-entry.js.map': map, 'assets/world.map': 'A level of a game' };
const setMaps = (site: TestSite, sourceMaps: unknown) =>
  site.edit((manifest) => (manifest.settings = { sourceMaps }));
const listMaps = async ({ storage }: TestSite) =>
  (await Promise.all(['.maps', 'modules', 'shell'].map((top) => storage.list(top))))
    .flat()
    .flatMap(({ path }) => (path.endsWith('.js.map') ? path.replace(/\/[^/]+$/, '') : []))
    .sort();

test('HLT-14 private maps lie in .maps/, where every command finds them', async ({
  site,
  createSite,
  dist,
}) => {
  const { storage } = site;
  const [one, two, three] = ['1', '2', '3'].map((version) => dist.module('a', version, { files }));
  await site.publish(dist.shell('1'));
  await site.publish(one!);
  await setMaps(site, 'privat');
  await expect(site.publish(two!)).rejects.toThrow('is "privat", but must be "private" or "public"');
  expect(await checkSite(storage)).toMatchObject([{ level: 'error', code: 'INVALID_SETTING' }]);

  await setMaps(site, 'private');
  expect(await checkSite(storage)).toMatchObject([{ level: 'warning', code: 'SOURCE_MAP_PUBLIC' }]);
  expect((await site.publish(one!, { dryRun: true })).message).toContain('Would move 1 source map');
  expect(await listMaps(site)).toEqual(['modules/a/1']);
  await site.publish(two!, { canary: 5 });
  await promote(storage, 'a');
  await site.publish(three!);
  await rollback(storage, 'a');
  expect(await listMaps(site)).toEqual(['.maps/modules/a/1', '.maps/modules/a/2', '.maps/modules/a/3']);
  expect(await site.text('modules/a/2/assets/world.map')).toBeDefined();
  expect((await site.publish(two!)).changed).toBe(false);
  expect(await checkSite(storage)).toEqual([]);
  expect(
    await createTracer(storage).trace('@https://site.invalid/modules/a/3/remote-entry.js:1:1'),
  ).toMatchObject([{ source: 'src/view.tsx:12' }]);

  const other = await createSite();
  expect((await other.publish('a@2', { from: site.address })).warnings.join()).toContain('public here');
  expect(await listMaps(other)).toEqual(['modules/a/2']);

  age(site.address);
  expect((await prune(storage)).deleted).toEqual(['modules/a/3']);
  expect(await listMaps(site)).toEqual(['.maps/modules/a/1', '.maps/modules/a/2']);
  await site.edit((manifest) => (manifest.modules = []));
  expect((await scan(storage)).added).toEqual(['a']);

  await storage.write('.maps/modules/a/1/remote-entry.js.map', Buffer.from('{}'));
  await expect(site.publish(one!)).rejects.toThrow('other bytes');
});

test('HLT-14 check fails if a server gives a private map away, from either place', async ({
  site,
  createSite,
  dist,
}) => {
  const builds = [dist.shell('1', { files: { 'main.js.map': map } }), dist.module('a', '1+b', { files })];
  for (const build of builds) await site.publish(build);
  const server = await startServer(site.address, { subPath: 'team' });
  const findErrors = async () =>
    (await checkSite(await openStorage(server.url, { mayBeUrl: true }))).flatMap(({ level, message }) =>
      level === 'error' ? message : [],
    );
  expect(await findErrors()).toEqual([]);

  await setMaps(site, 'private');
  expect(await findErrors()).toEqual([
    expect.stringContaining('team/shell/1/main.js.map is served. Publish'),
    expect.stringContaining('team/modules/a/1%2Bb/remote-entry.js.map is served. Publish'),
  ]);
  for (const build of builds) expect((await site.publish(build)).message).toContain('Moved 1 source map');
  expect(await findErrors()).toEqual([]);
  await expect((await createSite()).publish('a@1+b', { from: server.url })).rejects.toThrow(
    'folder or bucket',
  );

  server.misbehave('.js.map', (_, response) => response.end('<p>The page, for any path</p>'));
  expect(await findErrors()).toEqual([]);
  // As a bucket does.
  server.misbehave('/.maps/', ({ url = '' }, response) =>
    url.endsWith('.js.map')
      ? response.end(readFileSync(join(site.address, decodeURIComponent(url.slice('/team'.length)))))
      : response.writeHead(403).end(),
  );
  expect(await findErrors()).toEqual(Array(2).fill(expect.stringContaining('Block .maps/')));
  await server.stop();
});
