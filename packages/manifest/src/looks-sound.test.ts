import fc from 'fast-check';
import * as v from 'valibot';
import {
  canaryTests,
  entryTests,
  looksLikeEntry,
  looksLikeManifest,
  manifestTests,
  viewTests,
} from './looks-sound.ts';
import {
  canaryFields,
  entryFields,
  entrySchema,
  manifestFields,
  manifestSchema,
  viewFields,
} from './schema.ts';

const view = { region: 'Main', id: 'a', title: 'A', order: 1 };
const release = {
  version: '1',
  entry: 'a.js',
  integrity: 'sha384-YQ==',
  dependsOn: ['b'],
  requires: { react: '^19' },
  views: [view],
  provides: ['c'],
};
const entry = {
  name: 'a',
  ...release,
  load: 'idle',
  settings: {},
  enabled: true,
  fallback: release,
  canary: { ...release, percent: 5, seed: 'a1' },
  container: 'c',
  expose: 'e',
  region: 'r',
  title: 't',
};
const manifest = {
  $schema: 's',
  formatVersion: 1,
  revision: 3,
  settings: {},
  shell: { version: '1', shares: { react: '19' } },
  modules: [entry],
};

const listPaths = (value) =>
  Object(value) === value
    ? Object.keys(value).flatMap((key) => [[key], ...listPaths(value[key]).map((path) => [key, ...path])])
    : [];
const replace = (value, [key, ...rest], next) =>
  key === undefined
    ? next
    : Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
        [key]: replace(value[key], rest, next),
      });
const oddities = [
  undefined,
  null,
  '',
  ' ',
  'idle\n',
  'sha1-a',
  0,
  -1,
  1,
  101,
  NaN,
  true,
  {},
  [1],
  ['x'],
  { x: 1 },
];
const passesSchema = (document) =>
  v.is(manifestSchema, document) && document.modules.every((each) => v.is(entrySchema, each));

it('knows the same fields as the schema', () => {
  expect([viewTests, canaryTests, entryTests, manifestTests].map(Object.keys)).toEqual(
    [viewFields, canaryFields, entryFields, manifestFields].map(Object.keys),
  );
  expect([looksLikeEntry(entry), looksLikeManifest(manifest)]).toEqual([true, true]);
});

it('passes nothing that the schema refuses, whichever value is replaced by whatever', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...listPaths(manifest)),
      fc.oneof(fc.constantFrom(...oddities), fc.jsonValue({ maxDepth: 2 })),
      (path, value) => {
        const document = replace(manifest, path, value);
        return !looksLikeManifest(document) || passesSchema(document);
      },
    ),
    { numRuns: 2000 },
  );
});

it('agrees with the schema on each odd value in each place, but for a list in place of an object', () => {
  for (const path of listPaths(manifest)) {
    for (const value of oddities.filter((odd) => !Array.isArray(odd))) {
      const document = replace(manifest, path, value);
      expect([path, value, looksLikeManifest(document)]).toEqual([path, value, passesSchema(document)]);
    }
  }
});

it('leaves a repeated name to the full check', () => {
  expect(looksLikeManifest({ modules: [entry, entry] })).toBe(false);
});
