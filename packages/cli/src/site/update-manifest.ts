import { setTimeout } from 'node:timers/promises';
import { CliError } from '../cli-error.ts';
import type { Storage } from '../storage/storage.ts';
import { keepInHistory, listHistory, snapshotPath } from './history.ts';
import { manifestPath, readManifestFile, rewriteManifest } from './manifest-file.ts';
import type { ManifestDocument, ManifestFile } from './manifest-file.ts';

/** What a command did to a site. */
export interface Outcome {
  readonly changed: boolean;
  readonly revision: number;
  readonly message: string;
  readonly warnings: readonly string[];
}

export interface Change {
  /** Absent if the manifest is to stay as it is. */
  readonly next?: ManifestDocument;
  readonly message: string;
  readonly warnings?: readonly string[];
}

const attempts = 200;

/** Changes the manifest in one atomic step. If another command gets in first, `decide` is asked again. */
export async function updateManifest(
  storage: Storage,
  decide: (file: ManifestFile) => Promise<Change>,
  options?: { mayBeAbsent: boolean },
): Promise<Outcome> {
  // Listed before the manifest is read, so it is ahead of the manifest only if an old one was put back by hand.
  const newest = (await listHistory(storage))[0]?.revision ?? 0;

  for (let attempt = 1; attempt <= attempts; attempt++) {
    const file = await readManifestFile(storage, options);
    const { stored, document } = file;
    const { next, message, warnings = [] } = await decide(file);
    if (!next) return { changed: false, revision: document.revision ?? 0, message, warnings };

    const floor = Math.max(Math.ceil(document.revision ?? 0), newest);
    if (!Number.isSafeInteger(floor + attempts)) {
      throw new CliError(
        'REVISION_TOO_LARGE',
        `The manifest's revision, ${floor}, can't be raised. Lower it.`,
      );
    }
    const revision = 1 + (stored ? await keepInHistory(storage, stored.bytes, floor) : floor);
    const bytes = await rewriteManifest(file, { ...next, revision });
    // A write whose answer was lost is sent again and refused, though it landed. A rollback must not run twice.
    const holds = async (path: string) => (await storage.read(path))?.bytes.equals(bytes);
    if (
      (await storage.writeIf(manifestPath, bytes, stored?.tag)) ||
      (await holds(manifestPath)) ||
      (await holds(snapshotPath(revision)))
    ) {
      return { changed: true, revision, message, warnings };
    }
    await setTimeout(Math.random() * Math.min(1000, 25 * 2 ** attempt));
  }
  throw new CliError(
    'MANIFEST_CONTENDED',
    `The manifest of ${storage.address} changed under this command ${attempts} times. Try again, and check that the store honours If-Match.`,
  );
}
