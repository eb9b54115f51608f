// For this repository's tests. No part of the public API: programs use the commands, with --json.
export { checkSite } from './site/check-site.ts';
export { listSite, type SiteListing } from './site/list-site.ts';
export { promote } from './site/promote.ts';
export { prune, type PruneOptions } from './site/prune.ts';
export { publish, type PublishOptions } from './site/publish.ts';
export { remove } from './site/remove.ts';
export { rollback } from './site/rollback.ts';
export { scan } from './site/scan.ts';
export type { Outcome } from './site/update-manifest.ts';
export { openStorage } from './storage/open-storage.ts';
export type { ListedFile, Storage, StoredFile } from './storage/storage.ts';
