// The schema and its library weigh 3 kB, and a page that starts needs them only to say what is wrong.
// These tests pass what the schema passes, which a property holds them to.
import type { Manifest, ModuleEntry } from './manifest.ts';

/** With `isStrict`, an unknown field fails too. */
type Test = (value: unknown, isStrict?: boolean) => boolean;
type Fields = Readonly<Record<string, Test>>;

export const integrityPattern = /^(sha(256|384|512)-[\w+/-]+={0,2}( +|$))+$/;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const number: Test = (value) => typeof value === 'number' && !Number.isNaN(value);
const numberOrText: Test = (value) => typeof value === 'string' || number(value);
const matches =
  (pattern: RegExp): Test =>
  (value) =>
    typeof value === 'string' && pattern.test(value);
const text = matches(/[^]/);
const list =
  (item: Test): Test =>
  (value, isStrict) =>
    Array.isArray(value) && [...value].every((each) => item(each, isStrict));
const versions: Test = (value) => isObject(value) && Object.values(value).every((each) => text(each));
const object =
  (fields: Fields, ...required: string[]): Test =>
  (value, isStrict) =>
    isObject(value) &&
    (!isStrict || Object.keys(value).every((key) => Object.hasOwn(fields, key))) &&
    Object.entries(fields).every(([key, test]) =>
      value[key] === undefined ? !required.includes(key) : test(value[key], isStrict),
    );

export const viewTests: Fields = {
  region: text,
  id: text,
  title: text,
  order: numberOrText,
  path: text,
};

export const releaseTests: Fields = {
  version: text,
  entry: text,
  integrity: matches(integrityPattern),
  dependsOn: list(text),
  requires: versions,
  views: list(object(viewTests, 'region', 'id')),
  provides: list(text),
};

export const canaryTests: Fields = {
  ...releaseTests,
  percent: (value) => number(value) && Number(value) >= 0 && Number(value) <= 100,
  seed: numberOrText,
};

export const entryTests: Fields = {
  name: matches(/\S/),
  ...releaseTests,
  load: matches(/^(startup|idle|on-demand)$/),
  settings: isObject,
  enabled: (value) => typeof value === 'boolean',
  fallback: object(releaseTests, 'entry'),
  canary: object(canaryTests, 'entry', 'percent'),
  container: text,
  type: () => true,
  expose: text,
  region: text,
  title: text,
};

export const manifestTests: Fields = {
  $schema: text,
  formatVersion: (value) => value === 1,
  revision: number,
  settings: isObject,
  shell: (value) => object({ version: text, shares: versions })(value),
  modules: Array.isArray,
};

export const looksLikeEntry = object(entryTests, 'name', 'entry') as (value: unknown) => value is ModuleEntry;

export function lookLikeEntries(values: readonly unknown[]): values is ModuleEntry[] {
  return (
    values.every((value) => looksLikeEntry(value)) &&
    new Set(values.map(({ name }) => name)).size === values.length
  );
}

export const hasKnownFields = (manifest: Manifest): boolean =>
  object({ ...manifestTests, modules: list(looksLikeEntry) })(manifest, true);

export function looksLikeManifest(value: unknown): value is Manifest {
  return object(manifestTests, 'modules')(value) && lookLikeEntries((value as Manifest).modules);
}
