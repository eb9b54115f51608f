/** @jest-environment node */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { create } from 'tar';
import { readSource } from './read-source.ts';
import { updateVendor } from './update-vendor.ts';

const original = `{
\t"mullion": { "name": "tally" },
\t"devDependencies": {
\t\t"@mullion/cli": "file:vendor/cli-1.tgz"
\t}
}
`;
let temp;
beforeEach(() => {
  temp = mkdtempSync(join(tmpdir(), 'mullion-update-'));
  write({ 'tally/package.json': original, 'tally/vendor/cli-1.tgz': 'old', 'tally/vendor/own.tgz': 'own' });
});
afterEach(() => rmSync(temp, { recursive: true }));

function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(temp, path)), { recursive: true });
    writeFileSync(join(temp, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

function tarball(description, files = {}) {
  write({ 'package/package.json': { version: '1.0.0', ...description }, ...files });
  const file = join(temp, 'source.tgz');
  create({ file, cwd: temp, gzip: true, sync: true }, ['package']);
  return file;
}

const mullion = (index) =>
  tarball(
    { name: 'mullion' },
    {
      'package/dist/vendor/mullion.json': {
        formatVersion: 1,
        packages: { '@mullion/cli': 'cli-2.tgz' },
        versions: {},
        ...index,
      },
      'package/dist/vendor/cli-2.tgz': 'new',
    },
  );
const update = (source) => updateVendor(join(temp, 'tally'), () => [readSource(source)]);
const project = () => readFileSync(join(temp, 'tally/package.json'), 'utf8');
const vendor = () => readdirSync(join(temp, 'tally/vendor')).sort();

it("swaps Mullion's tarballs for a newer one's, and leaves the rest of the project as it is", async () => {
  const source = mullion();
  expect(await update(source)).toEqual(['@mullion/cli']);
  expect(project()).toBe(original.replace('cli-1', 'cli-2'));
  expect(vendor()).toEqual(['cli-2.tgz', 'mullion.json', 'own.tgz']);
  expect(await update(source)).toEqual([]);
});

it("does not add the calculator's contracts to a project that has done without", async () => {
  const packages = { '@mullion/cli': 'cli-2.tgz', '@mullion/calculator': 'cli-2.tgz' };
  expect(await update(mullion({ packages }))).toEqual(['@mullion/cli']);
});

it('adds a contract package, and gives new bytes of the same version a new file', async () => {
  await update(tarball({ name: '@shop/contracts' }));
  const first = JSON.parse(project()).dependencies['@shop/contracts'];
  await update(tarball({ name: '@shop/contracts' }, { 'package/index.js': 'export {};' }));
  const second = JSON.parse(project()).dependencies['@shop/contracts'];

  expect(second).not.toBe(first);
  expect(vendor()).toEqual(['cli-1.tgz', 'own.tgz', second.replace('file:vendor/', '')]);
});

it.each([
  ['ask a registry', () => tarball({ name: 'shop', peerDependencies: { '@mullion/orders': '^1.0.0' } })],
  ['pnpm pack', () => tarball({ name: 'shop', dependencies: { other: 'workspace:^' } })],
  ['from a newer Mullion', () => mullion({ formatVersion: 2 })],
  ['is damaged', () => mullion({ packages: { '@mullion/cli': '../cli-2.tgz' } })],
  ['is not an npm package', () => join(temp, 'tally/package.json')],
  ['is not a tarball', () => join(temp, 'missing')],
])("refuses with '%s', and changes nothing", async (message, source) => {
  await expect(update(source())).rejects.toThrow(message);
  expect([project(), vendor()]).toEqual([original, ['cli-1.tgz', 'own.tgz']]);
});

it('refuses a folder that is no module or shell', async () => {
  write({ 'tally/package.json': { name: 'other' } });
  await expect(update(mullion())).rejects.toThrow('Run this in the folder of a module or a shell');
});
