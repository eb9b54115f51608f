import type { ModuleEntry, Problem } from '@mullion/manifest';
import type { Storage } from '../../storage/storage.ts';
import { readManifestFile, type ShellEntry } from '../manifest/manifest-file.ts';
import { listPreviews, type Preview } from '../previews/previews.ts';

export interface SiteListing {
  readonly revision: number;
  readonly shell?: ShellEntry;
  readonly modules: readonly ModuleEntry[];
  readonly previews: readonly Preview[];
  readonly problems: readonly Problem[];
}

export async function listSite(storage: Storage): Promise<SiteListing> {
  const { document, entries, problems } = await readManifestFile(storage);
  return {
    revision: document.revision ?? 0,
    shell: document.shell,
    modules: entries,
    previews: await listPreviews(storage),
    problems,
  };
}
