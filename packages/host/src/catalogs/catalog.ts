import type { Logger, ModuleDefinition } from '@mullion/infrastructure';
import type { ModuleEntry, Problem, Settings, ShellRelease } from '@mullion/manifest';

/** A module that is bundled with the shell, and so needs no fetch. */
export interface BundledEntry extends Pick<
  ModuleEntry,
  'name' | 'version' | 'load' | 'dependsOn' | 'views' | 'provides' | 'settings' | 'enabled'
> {
  readonly module: ModuleDefinition;
}

export type CatalogEntry = ModuleEntry | BundledEntry;

export interface CatalogContent {
  /** The host checks these, whatever their source. */
  readonly modules: readonly CatalogEntry[];
  /** What relative entries are relative to; the page by default. */
  readonly base?: string;
  readonly settings?: Settings;
  readonly shell?: ShellRelease;
  /** What the catalog has itself refused or warns of. */
  readonly problems?: readonly Problem[];
  /** Why it lists nothing. The page shows it, as if `read` had thrown it, but keeps no earlier content. */
  readonly failure?: Error;
  /** It lists nothing because the user must sign in. A module that holds work then stays, and no removal is announced. */
  readonly isDenied?: boolean;
}

/** A source of modules. */
export interface Catalog {
  /** Called at start-up and at each poll. Return the same object for as long as nothing has changed.
   * `storageName` is the one that the shell has chosen, if any. */
  read(logger: Logger, storageName?: string): CatalogContent | Promise<CatalogContent>;
}
