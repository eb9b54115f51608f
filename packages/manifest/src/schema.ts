import * as v from 'valibot';
import { integrityPattern } from './looks-sound.ts';

// Each message completes the sentence "… but must be". Objects are loose, so unknown fields are kept.
const text = v.pipe(v.string('text'), v.nonEmpty('text that is not empty'));
const list = <T extends v.GenericSchema>(item: T) => v.array(item, 'a list');
const object = <T extends v.ObjectEntries>(entries: T) => v.looseObject(entries, 'an object');
const settings = v.pipe(
  v.unknown(),
  v.check((value) => !Array.isArray(value), 'an object'),
  object({}),
);
const numberOrText = v.union([v.number(), v.string()], 'a number or text');
const versions = v.record(v.string(), text, 'an object');

const folderRule = 'letters, digits and . _ + -, starting with a letter or digit, 100 at most';
const folderName = v.pipe(v.string('text'), v.regex(/^[A-Za-z0-9][\w.+-]{0,99}$/, folderRule));

/** What the CLI asks of a name or version, as each becomes a folder of the site. */
export const moduleNameSchema: v.GenericSchema<string> = folderName;
export const versionSchema: v.GenericSchema<string> = folderName;

export const viewFields = {
  region: text,
  id: text,
  title: v.optional(text),
  order: v.optional(numberOrText),
  path: v.optional(text),
};

export const releaseFields = {
  version: v.optional(text),
  entry: text,
  integrity: v.optional(
    // A browser skips the check, without a word, for a hash that it can't read.
    v.pipe(text, v.regex(integrityPattern, "a hash such as 'sha384-…'")),
  ),
  dependsOn: v.optional(list(text)),
  requires: v.optional(versions),
  views: v.optional(list(object(viewFields))),
  provides: v.optional(list(text)),
};

export const releaseSchema = object(releaseFields);

const percentRule = 'a number from 0 to 100';
export const canaryFields = {
  ...releaseFields,
  percent: v.pipe(v.number(percentRule), v.minValue(0, percentRule), v.maxValue(100, percentRule)),
  seed: v.optional(numberOrText),
};

export const entryFields = {
  name: v.pipe(v.string('text'), v.regex(/\S/, 'text that is not empty')),
  ...releaseFields,
  load: v.optional(v.picklist(['startup', 'idle', 'on-demand'], "'startup', 'idle' or 'on-demand'")),
  settings: v.optional(settings),
  enabled: v.optional(v.boolean('true or false')),
  fallback: v.optional(releaseSchema),
  canary: v.optional(object(canaryFields)),
  container: v.optional(text),
  // Any other value is let through, as manifests had notes of their own under this name before it had a meaning.
  type: v.optional(v.union([v.picklist(['module', 'system']), v.unknown()])),
  expose: v.optional(text),
  region: v.optional(text),
  title: v.optional(text),
};

export const entrySchema = object(entryFields);

export const manifestFields = {
  $schema: v.optional(text),
  formatVersion: v.optional(v.literal(1, '1')),
  revision: v.optional(v.number('a number')),
  settings: v.optional(settings),
  shell: v.optional(object({ version: v.optional(text), shares: v.optional(versions) })),
  modules: list(v.unknown()),
};

export const manifestSchema = object(manifestFields);
