import type { Release } from '@mullion/manifest';
import { checkEntries } from '@mullion/manifest/internal';
import { posix } from 'node:path';
import pMap from 'p-map';
import { CliError } from '../cli-error.ts';
import { integrityOf } from '../release/integrity-of.ts';
import { describeRelease, identify, scriptPathOf } from '../site/manifest/entries.ts';
import type { ManifestDocument } from '../site/manifest/manifest-file.ts';
import { readRecordOf } from '../site/releases/read-build.ts';
import { toUrlPath } from '../storage/site-path.ts';
import { concurrency, type Storage } from '../storage/storage.ts';
import { contractsFile, parseDescription, type Description } from './description.ts';

/** A release that some visitor's page runs. */
export interface Party {
  /** A module's, or `shell`. */
  readonly name: string;
  readonly label: string;
  /** The same for one release in two manifests. */
  readonly key: string;
  readonly release: Release;
  readonly isCanary: boolean;
}

export interface ReadParty extends Party {
  /** `none` takes part in no contract, and `unrecorded` does not say. */
  readonly description: Description | 'none' | 'unrecorded' | 'unreadable';
}

const maxBytes = 8 * 2 ** 20;

export function listParties({ modules, shell }: ManifestDocument): Party[] {
  const toParty = (name: string, release: Release, isCanary = false): Party => ({
    name,
    label: `${name} ${describeRelease(release)}${isCanary ? ' (canary)' : ''}`,
    key: `${name} ${identify(release)}`,
    release,
    isCanary,
  });
  const version = shell?.version;
  return [
    ...(version === undefined
      ? []
      : [toParty('shell', { version, entry: toUrlPath(`shell/${version}/index.html`) })]),
    ...checkEntries(modules)
      .entries.filter(({ enabled }) => enabled !== false)
      .flatMap((entry) => [
        toParty(entry.name, entry),
        ...(entry.canary ? [toParty(entry.name, entry.canary, true)] : []),
      ]),
  ];
}

async function readDescription(storage: Storage, release: Release): Promise<ReadParty['description']> {
  const record = await readRecordOf(storage, release);
  const hash = record?.files[contractsFile];
  if (!hash) return record?.hasContracts === false ? 'none' : 'unrecorded';
  const path = `${posix.dirname(scriptPathOf(release) ?? '')}/${contractsFile}`;
  const stored = await storage.read(path, maxBytes).catch((error: unknown) => {
    if (!(error instanceof CliError && error.code === 'FILE_TOO_LARGE')) throw error;
  });
  return (
    (stored && integrityOf(stored.bytes) === hash ? parseDescription(stored.bytes) : undefined) ??
    'unreadable'
  );
}

/** Reads each release once, however often it is asked for. */
export function createPartyReader(storage: Storage) {
  const read = new Map<string, ReadParty['description']>();
  return (parties: readonly Party[]): Promise<ReadParty[]> =>
    pMap(
      parties,
      async (party) => {
        const description = read.get(party.key) ?? (await readDescription(storage, party.release));
        read.set(party.key, description);
        return { ...party, description };
      },
      { concurrency },
    );
}
