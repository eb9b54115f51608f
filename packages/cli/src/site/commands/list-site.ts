import type { ModuleEntry, Problem, Settings } from '@mullion/manifest';
import type { Storage } from '../../storage/storage.ts';
import type { Freeze } from '../history/describe-freeze.ts';
import { readFreeze } from '../history/freeze-log.ts';
import { readManifestFile, type ShellEntry } from '../manifest/manifest-file.ts';
import { listPreviews, type Preview } from '../previews/previews.ts';

export interface SiteListing {
  readonly revision: number;
  /** Absent at a URL, which does not serve it. */
  readonly frozen?: Freeze;
  readonly settings?: Settings;
  readonly shell?: ShellEntry;
  readonly modules: readonly ModuleEntry[];
  readonly previews: readonly Preview[];
  readonly problems: readonly Problem[];
}

export async function listSite(storage: Storage): Promise<SiteListing> {
  const { document, entries, problems } = await readManifestFile(storage);
  const { revision = 0, settings, shell } = document;
  // A reader needs the right to list a bucket only where previews are in use.
  const previews = await listPreviews(storage).catch((error: Error) =>
    settings?.previews ? Promise.reject(error) : [],
  );
  const listing = { revision, settings, shell, modules: entries, previews, problems };
  try {
    return storage.kind === 'web' ? listing : { ...listing, frozen: await readFreeze(storage) };
  } catch (error) {
    // A reader may have no right to .log/.
    const message = `Whether the site is frozen is unknown. ${(error as Error).message}`;
    return { ...listing, problems: [...problems, { level: 'warning', code: 'NOT_CHECKED', message }] };
  }
}
