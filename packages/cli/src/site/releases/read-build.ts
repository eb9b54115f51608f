import type { Release } from '@mullion/manifest';
import { moduleNameSchema, releaseSchema, versionSchema } from '@mullion/manifest/internal';
import { posix } from 'node:path';
import pMap from 'p-map';
import * as v from 'valibot';
import { CliError } from '../../cli-error.ts';
import { check } from '../../project/check.ts';
import { isTooDeep, tooDeep } from '../../project/read-json.ts';
import { integrityOf } from '../../release/integrity-of.ts';
import type { Files, ModuleRecord, ReleaseRecord } from '../../release/release-record.ts';
import { isInnerPath, toUrlPath } from '../../storage/site-path.ts';
import type { Storage } from '../../storage/storage.ts';
import { releaseOf, scriptPathOf } from '../manifest/entries.ts';
import { readReleaseFile } from './source-maps.ts';

export const recordFile = 'release.json';

/** A build whose files match its record. */
export interface Build {
  readonly record: ReleaseRecord;
  /** With the record's own file, which comes first. */
  readonly files: Files;
  /** Where it goes, if it is a preview's and no release. */
  readonly folder?: string;
}

const texts = v.record(v.string(), v.string('text'), 'an object');
const base = {
  package: v.optional(v.string('text')),
  formatVersion: v.literal(1, '1, which is all that this mullion reads'),
  files: v.record(
    v.pipe(v.string(), v.check(isInnerPath, 'a path inside the build')),
    v.string('text'),
    'an object',
  ),
};
const recordSchema = v.variant(
  'kind',
  [
    v.looseObject({
      ...base,
      kind: v.literal('module'),
      name: moduleNameSchema,
      load: v.optional(v.picklist(['startup', 'idle', 'on-demand'], "'startup', 'idle' or 'on-demand'")),
      release: v.looseObject({ ...releaseSchema.entries, version: versionSchema }, 'an object'),
    }),
    v.looseObject({
      ...base,
      kind: v.literal('shell'),
      name: v.string('text'),
      release: v.looseObject(
        { version: versionSchema, shares: texts, allowedOrigins: v.array(v.string('text'), 'a list') },
        'an object',
      ),
    }),
  ],
  "'module' or 'shell'",
);

export function parseRecord(bytes: Buffer, label: string): ReleaseRecord {
  let record: unknown;
  try {
    const text = new TextDecoder().decode(bytes);
    if (isTooDeep(text)) throw new Error(`It ${tooDeep}.`);
    record = JSON.parse(text);
    check(recordSchema, record, '');
  } catch (error) {
    throw new CliError('BUILD_INVALID', `${label}/${recordFile} is refused: ${(error as Error).message}`);
  }
  return record as ReleaseRecord;
}

/** Reads the build in a folder of a storage, or at its top. Gives nothing if there is no record there. */
export async function readBuild(storage: Storage, folder = '', skips?: RegExp): Promise<Build | undefined> {
  const read = async (path: string) =>
    (await (folder ? readReleaseFile(storage, `${folder}/${path}`) : storage.read(path)))?.bytes;
  const label = folder || storage.address.replace(/\/$/, '');
  const bytes = await read(recordFile);
  if (!bytes) return;
  const record = parseRecord(bytes, label);
  const refuse = (path: string, flaw: string) =>
    new CliError('BUILD_DAMAGED', `${label}/${path} ${flaw}. A build must stay as 'mullion build' wrote it.`);

  const main = record.kind === 'shell' ? 'index.html' : record.release.entry;
  const integrity = Object.hasOwn(record.files, main) ? record.files[main] : undefined;
  if (!integrity || (record.kind === 'module' && record.release.integrity !== integrity)) {
    throw refuse(main, `does not have one and the same hash in ${recordFile}`);
  }
  const wanted = Object.entries(record.files).filter(([path]) => !skips?.test(path));
  const files = await pMap(
    wanted,
    async ([path, expected]) => {
      const content = await read(path);
      if (!content && storage.kind === 'web' && path.endsWith('.map'))
        throw new CliError(
          'BUILD_DAMAGED',
          `${storage.address} does not serve ${label}/${path}. If it keeps source maps private, name the site's folder or bucket instead.`,
        );
      if (!content) throw refuse(path, 'is missing');
      if (integrityOf(content) !== expected) throw refuse(path, `does not match its hash in ${recordFile}`);
      return [path, content] as const;
    },
    { concurrency: 4 },
  );
  return { record, files: new Map([[recordFile, bytes], ...files]) };
}

/** The record beside a release's script, if the site has a sound one. */
export async function readRecordOf(
  storage: Storage,
  release: Release | undefined,
): Promise<ReleaseRecord | undefined> {
  const folder = posix.dirname((release && scriptPathOf(release)) ?? '');
  const stored = folder === '.' ? undefined : await storage.read(`${folder}/${recordFile}`);
  try {
    return stored && parseRecord(stored.bytes, folder);
  } catch {
    return undefined;
  }
}

/** Where a build goes in a site. */
export function folderOf({ kind, name, release }: ReleaseRecord): string {
  return kind === 'shell' ? `shell/${release.version}` : `modules/${name}/${release.version}`;
}

/** What a site's commands call it. */
export const nameOf = ({ kind, name }: ReleaseRecord) => (kind === 'shell' ? kind : name);

/** A module's release as the manifest lists it. */
export function listedRelease(record: ModuleRecord, folder = folderOf(record)): Release {
  return { ...releaseOf(record.release), entry: toUrlPath(`${folder}/${record.release.entry}`) };
}
