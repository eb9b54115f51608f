// For this repository's scripts and tests. No part of the public API: programs use the commands, with --json.
export { startMonitor, type Monitor, type MonitorOptions } from './monitor/start-monitor.ts';
export { checkSite } from './site/commands/check-site.ts';
export { listChanges } from './site/commands/list-changes.ts';
export { listSite, type SiteListing } from './site/commands/list-site.ts';
export { promote } from './site/commands/promote.ts';
export { prune, type PruneOptions } from './site/commands/prune.ts';
export { publish, type PublishOptions } from './site/commands/publish.ts';
export { remove } from './site/commands/remove.ts';
export { rollback } from './site/commands/rollback.ts';
export { scan } from './site/commands/scan.ts';
export type { Outcome } from './site/manifest/update-manifest.ts';
export { folderOf, listedRelease } from './site/releases/read-build.ts';
export { readDist } from './site/releases/read-dist.ts';
export { writeLivePage } from './site/releases/shell-releases.ts';
export { isVersionTaken, uploadBuild } from './site/releases/upload-build.ts';
export { openStorage } from './storage/open-storage.ts';
export { createTracer } from './trace/create-tracer.ts';
export type { ListedFile, Storage, StoredFile } from './storage/storage.ts';
