import type { ModuleEntry, Release } from '@mullion/manifest';
import { readRecord, writeRecord } from '../../catalogs/browser-record.ts';
import type { CatalogContent } from '../../catalogs/catalog.ts';
import type { Registry } from '../../modules/create-registry.ts';

const listEntries = (content?: CatalogContent) => (content?.modules ?? []) as ModuleEntry[];

/**
 * The new manifest is recorded before its releases are stored, and the network may go in between.
 * So a module none of whose new releases is stored gets the one that is, as its fallback in the record.
 */
export async function keepStoredFallbacks(recordKey: string, before: CatalogContent, registry: Registry) {
  const now = readRecord<CatalogContent>(recordKey);
  const recorded = JSON.stringify(now);
  if (!now || now.base !== before.base || recorded === JSON.stringify(before)) return;

  async function findStored(entry: ModuleEntry | undefined) {
    for (const release of [entry, entry?.fallback])
      if (release?.entry && (await caches.match(new URL(release.entry, now?.base)))) return release;
  }

  async function amend(entry: ModuleEntry): Promise<ModuleEntry> {
    const old =
      !(await findStored(entry)) &&
      (await findStored(listEntries(before).find(({ name }) => name === entry.name)));
    if (!old) return entry;
    const { version, integrity, dependsOn, requires, views, provides } = old;
    const fallback: Release = { version, entry: old.entry, integrity, dependsOn, requires, views, provides };
    const { lineage = [] } = registry.get(entry.name) ?? {};
    return lineage.some((known) => known.version === version && known.isWithdrawn)
      ? entry
      : { ...entry, fallback };
  }

  const modules = await Promise.all(listEntries(now).map(amend));
  // A later answer may have replaced the record meanwhile, or a 401 removed it.
  if (JSON.stringify(readRecord(recordKey)) === recorded) writeRecord(recordKey, { ...now, modules });
}
