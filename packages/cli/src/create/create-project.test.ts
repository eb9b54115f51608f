/** @jest-environment node */
import { moduleNameSchema } from '@mullion/manifest/internal';
import fc from 'fast-check';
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
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as v from 'valibot';
import { createProject } from './create-project.ts';
import { fillEmptyFolder } from './fill-empty-folder.ts';
import { nameAfterFolder } from './name-after-folder.ts';
import { renderTemplate } from './render-template.ts';

const vendor = () => ({
  files: new Map([['cli.tgz', Buffer.from('cli')]]),
  packages: { '@mullion/cli': 'cli.tgz' },
});
let temp;
beforeEach(() => (temp = mkdtempSync(join(tmpdir(), 'mullion-create-'))));
afterEach(() => rmSync(temp, { recursive: true }));

const create = (path, options) => createProject(join(temp, path), { region: 'Main', ...options }, vendor);
const read = (path) => readFileSync(join(temp, path), 'utf8');

it('names a module after its folder, and declares the view that its code adds', () => {
  expect(create('team/Café menu', { region: 'Side' })).toBe('Cafe-menu');

  expect(JSON.parse(read('team/Café menu/package.json'))).toMatchObject({
    name: 'cafe-menu',
    mullion: {
      name: 'Cafe-menu',
      load: 'on-demand',
      views: [{ region: 'Side', id: 'Cafe-menu', title: 'Cafe-menu' }],
    },
    devDependencies: { '@mullion/cli': 'file:vendor/cli.tgz' },
  });
  expect(read('team/Café menu/src/module.tsx')).toMatch(/'Side'.*id: 'Cafe-menu'.*title: 'Cafe-menu'/s);
  expect(readdirSync(join(temp, 'team/Café menu'))).toEqual(expect.arrayContaining(['.gitignore', '.npmrc']));
});

it('makes a valid name of any folder with a letter in it', () => {
  const text = fc.string({ unit: 'grapheme', maxLength: 4 }).filter((part) => !part.includes('/'));
  fc.assert(
    fc.property(text, text, (before, after) => v.is(moduleNameSchema, nameAfterFolder(`${before}a${after}`))),
  );
});

it('keeps any region name as text in the code', () => {
  const letters = fc.constantFrom(...'\'"\\`$&{}/a', "'project-name'");
  fc.assert(
    fc.property(fc.string({ unit: letters }), (region) => {
      const literals = new Map([
        ['RegionName', region],
        ['project-name', 'tally'],
      ]);
      const [, literal] = /defineRegion\((.*)\);/.exec(
        renderTemplate('shell', literals).get('src/shell.tsx'),
      );
      expect(runInNewContext(literal)).toBe(region);
    }),
  );
});

it.each([
  ['日本', {}, 'no Latin letter'],
  ['shell', {}, 'add --shell'],
  ['a'.repeat(101), {}, '100 at most'],
  ['tally', { region: '' }, '--region is ""'],
  ['tally', { region: 'a\nb' }, '--region is "a\\nb"'],
])('refuses %s %j, and writes nothing', (path, options, message) => {
  expect(() => create(path, options)).toThrow(message);
  expect(readdirSync(temp)).toEqual([]);
});

it('leaves a file or a folder with files alone, and accepts an empty repository', () => {
  writeFileSync(join(temp, 'notes'), 'mine');
  expect(() => create('.')).toThrow('is not empty');
  expect(() => create('notes')).toThrow('is a file');
  expect(readdirSync(temp)).toEqual(['notes']);

  mkdirSync(join(temp, 'shell/.git'), { recursive: true });
  create('shell', { shell: true });
  expect(JSON.parse(read('shell/package.json')).mullion).toMatchObject({ shell: true, title: 'shell' });
});

it("lists the calculator's contracts only for a module that goes into it", () => {
  const withCalculator = () => ({ files: new Map(), packages: { '@mullion/calculator': 'calculator.tgz' } });
  const choices = {
    math: { region: 'MathRegion' },
    side: { region: 'Side' },
    portal: { region: 'MathRegion', shell: true },
  };
  const users = Object.keys(choices).filter((name) => {
    createProject(join(temp, name), choices[name], withCalculator);
    return read(`${name}/package.json`).includes('@mullion/calculator');
  });
  expect(users).toEqual(['math']);
});

it('takes back what it wrote when writing fails', () => {
  mkdirSync(join(temp, '.git'));
  const fail = () => {
    writeFileSync(join(temp, 'half'), '');
    throw new Error('disk full');
  };
  expect(() => fillEmptyFolder(temp, fail)).toThrow('disk full');
  expect([existsSync(join(temp, 'half')), existsSync(join(temp, '.git'))]).toEqual([false, true]);
});
