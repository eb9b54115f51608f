import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { buildModule, expect, test } from '../support/index.ts';
import { mullionBin } from '../support/run-mullion.ts';

const trace = (site: string, input: string, ...flags: string[]) =>
  spawnSync(process.execPath, [mullionBin, 'trace', '--site', site, ...flags], { input, encoding: 'utf8' });
const framesOf = (site: string, input: string) => JSON.parse(trace(site, input, '--json').stdout).frames;

test('HLT-8 a real stack across two modules gives the source of each', async ({
  openSite,
  page,
  allowErrors,
}) => {
  const [prices, orders] = await Promise.all([
    buildModule({
      name: 'prices',
      version: '1.4.0+7',
      files: {
        'module.ts': `export default { activate() {
          Object.assign(self, { convert(currency: string) {
            throw new Error('No rate for ' + currency);
          } });
        } };`,
      },
    }),
    buildModule({
      name: 'orders',
      files: {
        'module.ts': `export default { activate() {
          setTimeout(() => void import('./total.ts').then(({ showTotal }) => setTimeout(showTotal)));
        } };`,
        'total.ts': `export function showTotal() {\n  document.title = self.convert('EUR');\n}`,
      },
    }),
  ]);
  const site = await openSite('calculator', { subPath: 'modules/team' });
  await site.addModule(prices);
  await site.addModule(orders, { dependsOn: ['prices'] });
  allowErrors('No rate');
  await page.addInitScript(`addEventListener('error', ({ error }) => (self.stack = error.stack))`);
  await page.goto(site.url);
  const stack = String(await (await page.waitForFunction('self.stack')).jsonValue());
  await page.close();

  const expected = [
    { module: 'prices', version: '1.4.0+7', source: 'src/module.ts:3', isLibrary: false },
    { module: 'orders', version: '1.0.0', source: 'src/total.ts:2', isLibrary: false },
  ];
  expect(trace(site.dir, stack).stdout).toMatch(/^prices 1\.4\.0\+7 +src\/module\.ts:3\n +throw new Error/);
  const asFirefox = stack.replace(/^ +at (?:(.*) \()?(.*?)\)?$/gm, '$1@$2');
  const asConsole = stack.replace(/http:\S*\//g, '');
  expect(framesOf(site.dir, asFirefox).slice(0, 2)).toMatchObject(expected);
  expect(trace(site.dir, asConsole).stdout).toMatch(
    /prices 1\.4\.0\+7 +src\/module\.ts:3[^]*src\/total\.ts:2/,
  );

  writeFileSync(join(site.dir, 'modules/prices/1.4.0+7/remote-entry.js.map'), '{"mappings":7}');
  rmSync(join(site.dir, 'modules/orders'), { recursive: true });
  const { status, stdout, stderr } = trace(site.dir, stack);
  expect([status, stdout]).toEqual([0, expect.not.stringContaining('src/')]);
  expect(stderr).toContain('prices 1.4.0+7, orders 1.0.0');
});

test("HLT-8 a remote in a folder of its own is traced, and a stranger's text leads nowhere", ({
  tempDir,
}) => {
  const site = join(tempDir, 'site');
  const map = JSON.stringify({
    version: 3,
    sources: ['webpack://claims/./src/App.jsx', 'webpack://claims/./node_modules/left/index.js'],
    mappings: 'AACA,UCAA',
    names: [],
  });
  writeWhole(
    join(site, 'manifest.json'),
    JSON.stringify({ modules: [{ name: 'claims', entry: 'teams/c/entry.js' }] }),
  );
  writeWhole(join(site, 'teams/c/1.js.map'), map);
  writeWhole(join(tempDir, 'outside.js.map'), map);
  const urls = [
    'teams/c/1.js?v=2:1:1',
    'teams/c/1.js:1:11',
    'teams/c/..%2F..%2F..%2Foutside.js:1:1',
    '%:1:1',
  ];
  const lines = urls.map((url) => `f@https://site.invalid/${url}`);
  expect(framesOf(site, lines.join('\n'))).toEqual([
    { text: lines[0], module: 'claims', source: 'src/App.jsx:2', isLibrary: false },
    { text: lines[1], module: 'claims', source: 'node_modules/left/index.js:2', isLibrary: true },
    { text: lines[2] },
    { text: lines[3] },
  ]);
  expect(trace(site, 'It broke.')).toMatchObject({ status: 1, stderr: expect.stringContaining('no frame') });
  expect(trace(tempDir, lines[0]!).stderr).toContain('Check --site');
});
