import { readManifest } from '@mullion/manifest';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, test } from '../support/index.ts';

const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll(sep, '/')}`),
];
// The generated pages have an index of their own, and their code blocks are signatures, not samples.
const apiIndex = 'docs/reference/api/README.md';
const isApiPage = (page) => dirname(page) === dirname(apiIndex) && page !== apiIndex;
const writtenPages = pages.filter((page) => !isApiPage(page));
const read = (page) => readFileSync(join(root, page), 'utf8');
const samples = (language) =>
  writtenPages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(
      ([, code], index) => ({
        name: `${page.replace(/\W/g, '-')}-${index + 1}`,
        code,
      }),
    ),
  );

test('every TypeScript sample in the docs compiles', () => {
  const folder = join(root, 'e2e/stacks/.cache/docs');
  rmSync(folder, { recursive: true, force: true });
  const all = samples('tsx?');
  for (const { name, code } of all) writeWhole(join(folder, `${name}.tsx`), code);
  const compilerOptions = {
    noEmit: true,
    moduleDetection: 'force',
    types: ['jest', '@mullion/infrastructure/assets'],
  };
  writeWhole(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../../../../tsconfig.base.json', compilerOptions }),
  );

  const { stdout, status } = spawnSync(
    process.execPath,
    [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder],
    { encoding: 'utf8' },
  );
  expect(all.length).toBeGreaterThan(0);
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test('every manifest in the docs is sound', async () => {
  const manifests = samples('jsonc?').filter(
    ({ code }) => code.includes('"entry"') && code.includes('"modules"'),
  );
  expect(manifests.length).toBeGreaterThan(0);
  for (const { name, code } of manifests)
    expect((await readManifest(Buffer.from(code))).problems, name).toEqual([]);
});

const readProse = (page) => read(page).replace(/^```.*?^```/gms, '');
const listLinks = (page) =>
  [...readProse(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([link, path, anchor]) => ({
    place: `${page}: ${link.slice(2, -1)}`,
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

/** The anchors that GitHub gives to a page's headings. A repeated one gets a number. */
function listAnchors(page) {
  const names = [...readProse(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return names.map((name, index) => {
    const repeats = names.slice(0, index).filter((earlier) => earlier === name).length;
    return repeats ? `${name}-${repeats}` : name;
  });
}

test('every link in the docs leads to a file, and every anchor to a heading', () => {
  const links = pages.flatMap(listLinks);
  const broken = links.filter(
    ({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !listAnchors(file).includes(anchor)),
  );
  expect(links.some(({ anchor }) => anchor)).toBe(true);
  expect(broken.map(({ place }) => place)).toEqual([]);
});

test('the README lists every page, and the index of the API reference lists its own', () => {
  const unlisted = pages
    .slice(1)
    .filter(
      (page) => !listLinks(isApiPage(page) ? apiIndex : 'README.md').some(({ file }) => file === join(page)),
    );
  expect(unlisted).toEqual([]);
});
