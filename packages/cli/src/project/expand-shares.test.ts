/** @jest-environment node */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expandShares } from './expand-shares.ts';

let folder;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'mullion-shares-'))));
afterEach(() => rmSync(folder, { recursive: true }));

function expand(shares, files, exports) {
  for (const file of files.split(' ')) {
    const [path, main] = file.split('>');
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), JSON.stringify({ main }));
  }
  return expandShares(shares, () => ({ folder, exports })).join(' ');
}

it.each([
  ['a.js b.cjs', 'kit/a kit/a.js kit/b.cjs'],
  ['a/index.tsx', 'kit/a kit/a/index kit/a/index.js kit/a/index.tsx'],
  ['package.json>./a.js a.js b/package.json>../a c/package.json>none.js', 'kit kit/a kit/a.js kit/b'],
  ['a.cjs a.css a.d.ts a.test.js vite.config.ts __tests__/a.js .cache/a.js node_modules/b/a.js', 'kit/a.cjs'],
])('STK-14 without an exports map, the files %s give %s', (files, requests) => {
  expect(expand(['kit/*'], files)).toBe(requests);
});

it.each([
  ['./dist/a.js', 'kit'],
  [{ types: './dist/a.d.ts', import: './dist/a.js' }, 'kit'],
  [{ './a': ['./dist/a.js'], './b': { node: './dist/a.js' }, './c': './dist/a.css' }, 'kit/a'],
  [{ './*': { types: './dist/*.d.ts', default: './dist/*.js' } }, 'kit/a kit/b/index kit/own/c'],
  [{ './*': './dist/*/index.js' }, 'kit/b'],
  [{ './*': './dist/*', './own/*': null, './a.js': null }, 'kit/b/index.js'],
])('STK-14 the exports %j give %s', (exports, requests) => {
  const files = 'dist/a.js dist/a.d.ts dist/a.css dist/b/index.js dist/own/c.js';
  expect(expand(['kit/*'], files, exports)).toBe(requests);
});

it.each([
  [['kit/b/*', 'other'], 'kit/b/c kit/b/c.js other'],
  [['kit/*', '!kit/b/*'], 'kit/a kit/a.js'],
  [['!kit/a', 'kit/*'], 'kit/b/c kit/b/c.js'],
])('STK-14 the shares %j give %s', (shares, requests) => {
  expect(expand(shares, 'a.js b/c.js')).toBe(requests);
});

it('STK-14 a pattern that matches nothing is refused', () => {
  expect(() => expand(['kit/b/*'], 'a.js')).toThrow('kit offers no script there');
});
