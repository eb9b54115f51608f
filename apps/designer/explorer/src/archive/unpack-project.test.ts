/** @jest-environment node */
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { toEntry } from '../storage/project-record.ts';
import { listFiles } from '../files/list-files.ts';
import { packProject } from './pack-project.ts';
import { writeProjectFile } from './project-file.ts';
import { unpackProject } from './unpack-project.ts';

const settings = { name: 'Café <1>', osVersion: '7.1', device: 'Torch 9800' };
const project = writeProjectFile(settings);
const screen = '<MainScreen><Dial needle="red" /></MainScreen>';
const png = Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10]);

const zip = (entries, level = 1) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(entries).map(([path, data]) => [path, [Buffer.from(data), { level }]]),
      ),
    ),
  );
const withProject = (entries, level) => zip({ 'project.mullion': project, ...entries }, level);
const unpack = (bytes) => unpackProject(bytes, 'shop.zip');
const pathsIn = (bytes) => listFiles(unpack(bytes).files.map(toEntry)).map(({ path }) => path);
const lastEntry = (bytes) => bytes.lastIndexOf('PK\x01\x02');
const many = (count, path, data) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [path(n), data]));

it('gives back an export, with its empty folders and unknown controls', () => {
  const exported = packProject(settings, [
    { path: 'empty' },
    { path: 'images/图.png', content: png },
    { path: 'Home.xml', content: screen },
  ]);
  const { files, ...rest } = unpack(exported);
  expect(rest).toEqual({ settings, skipped: [] });
  expect(pathsIn(exported)).toEqual(['empty', 'images', 'images/图.png', 'Home.xml']);
  expect(files.find(({ kind }) => kind === 'image').content).toEqual(png);
  expect(files.find(({ kind }) => kind === 'screen').content).toContain('<Dial needle="red" />');
});

it.each(['Shop/', './', '/', '../Shop/', 'Users\\me\\Shop\\'])('finds a project under %s', (prefix) => {
  const bytes = zip({
    [`${prefix}project.mullion`]: project,
    [`${prefix}forms\\Cafe\u0301.XML`]: screen,
    [`${prefix}.DS_Store`]: 'clutter',
    [`${prefix}notes.txt`]: 'not ours',
    '__MACOSX/Shop/._Home.xml': 'clutter',
  });
  expect(pathsIn(bytes)).toEqual(['forms', 'forms/Café.xml']);
  expect(unpack(bytes).skipped).toEqual([`${prefix}notes.txt`]);
});

it('reads a name in the code page that Windows writes', () => {
  const bytes = withProject({ 'Caf?.xml': screen });
  bytes[bytes.lastIndexOf('Caf?') + 3] = 0x82;
  expect(pathsIn(bytes)).toEqual(['Café.xml']);
});

it.each([
  [{ '../Home.xml': screen }, '../Home.xml points outside the project'],
  [{ 'a/Home.xml': '<MainScreen>\n<A>' }, 'a/Home.xml, line 2: unclosed tag'],
  [{ 'logo.png': 'text' }, 'logo.png is neither a screen (.xml) nor a readable image'],
  [{ 'Home.xml': screen, './Home.XML': screen }, 'Home.XML is in the zip twice'],
  [{ 'old/project.mullion': project }, 'more than one project.mullion'],
  [{ 'project.mullion': project.replace('n="1"', 'n="2"') }, 'line 2: the project has format version 2'],
  [{ 'project.mullion': project.replace('Torch', 'Lamp') }, 'device is “Lamp 9800”, and must be one of'],
  [{ [`${'a/'.repeat(16)}Home.xml`]: screen }, 'deeper than the limit of 16 levels'],
  [many(1001, (n) => `${n}/`, ''), 'at most 1,000 files'],
  [many(4000, (n) => `.${n}`, ''), 'more than the limit of 4,000 entries'],
])('refuses bad project %#', (entries, message) => {
  expect(() => unpack(withProject(entries, 0))).toThrow(message);
});

it('refuses what is not an exported project', () => {
  expect(() => unpack(Buffer.from('hello'))).toThrow('shop.zip is not a zip file');
  expect(() => unpack(zip({ 'Home.xml': screen }))).toThrow('shop.zip has no project.mullion');
});

it('counts the bytes that come out, whatever the header says', () => {
  const bytes = withProject({ 'Huge.xml': Buffer.alloc(10_100_000, ' ') });
  bytes.writeUInt32LE(100, lastEntry(bytes) + 24);
  expect(() => unpack(bytes)).toThrow('Huge.xml, unpacked, is larger than the limit of 10 MB');
});

it('refuses files that are too large together, before it parses any', () => {
  const bytes = withProject(
    many(6, (n) => `${n}.xml`, Buffer.alloc(8_400_000)),
    0,
  );
  expect(() => unpack(bytes)).toThrow('shop.zip, unpacked, is larger than the limit of 50 MB');
});

it('never gives changed content for a damaged zip', () => {
  const sound = withProject({ 'Home.xml': screen });
  const [{ content }] = unpack(sound).files;
  fc.assert(
    fc.property(fc.nat(sound.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
      const bytes = Buffer.from(sound);
      bytes[at] ^= flip;
      let files = [];
      try {
        files = unpack(bytes).files;
      } catch (error) {
        expect(error.name).toBe('MullionError');
      }
      for (const file of files) if (file.kind === 'screen') expect(file.content).toBe(content);
    }),
  );
});
