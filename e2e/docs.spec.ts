import { readManifest } from '@mullion/manifest';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeWhole } from '../scripts/sites/write-whole.js';
import { root } from '../scripts/workspace/root.js';
import { expect, test } from './support/index.ts';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];
const read = (page) => readFileSync(join(root, page), 'utf8');
const samples = (language) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(
      ([, code], index) => ({
        name: `${page.replace(/\W/g, '-')}-${index + 1}`,
        code,
      }),
    ),
  );

test('every TypeScript sample in the docs compiles', () => {
  const folder = join(root, 'e2e/.cache/docs');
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
    JSON.stringify({ extends: '../../../tsconfig.base.json', compilerOptions }),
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

test('every link in the docs leads to a file, and the README lists every page', () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].flatMap(([, path]) =>
      existsSync(join(root, dirname(page), path)) ? [] : `${page}: ${path}`,
    ),
  );
  expect(broken).toEqual([]);
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
