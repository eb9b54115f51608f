import { defineService, type Logger, type ModuleContext, type Services } from '@mullion/infrastructure';
import type { RegionAdapter, RegionBehaviour } from '@mullion/infrastructure/react';
import type { HealthReport, Settings } from '@mullion/manifest';
import type { ComponentType, ReactNode } from 'react';
import type { Catalog, CatalogEntry } from '../catalogs/catalog.ts';
import type { RemoteAdapter } from '../foreign/adapters/remote-adapter.ts';
import type { Blame } from '../health/create-blame.ts';

export interface ShellProps {
  /** The site's settings. The shell renders again when they change. */
  readonly settings: Settings;
}

export interface ProvidersProps extends ShellProps {
  readonly children: ReactNode;
}

/** The component that the bootstrapper gets from the container and shows. */
export const shellService = defineService<ComponentType<ShellProps>>('mullion/shell');

/** Each option replaces one step of the start. */
export interface BootstrapOptions {
  /** Where the shell is shown. By default the element with the id `root`. */
  readonly element?: Element | null;
  /** Gets every failure, warning and load timing. By default failures and warnings go to the console. */
  readonly logger?: Logger;
  /** By default the manifest that the shell's package.json names. */
  readonly catalog?: Catalog | readonly Catalog[];
  /** Provides the shell's own services, before any module runs. */
  container?(services: Services): void;
  /** Kinds of region, beside or in place of `single`, `list` and `tabs`. */
  readonly regionAdapters?: Readonly<Record<string, RegionAdapter>>;
  readonly regionBehaviours?: readonly RegionBehaviour[];
  /** More shapes of what foreign remotes expose. They are asked first, and one with the name of a built-in one replaces it. */
  readonly remoteAdapters?: Readonly<Record<string, RemoteAdapter>>;
  /** Gets the errors that belong to no module. By default they go to the logger. */
  onError?(error: unknown): void;
  /** Sees each report before it goes to the site's monitor, and gives what to send. `null` or `undefined` drops it. */
  beforeReport?(report: HealthReport): HealthReport | null | undefined;
  /** Short for providing `shellService` in `container`. */
  readonly shell?: ComponentType<ShellProps>;
  /** Wraps the shell, the dialogs, the notices and the overlays, as in the providers of a theme or a user. */
  readonly providers?: ComponentType<ProvidersProps>;
  /** Modules listed in code, before those of the catalog. */
  readonly modules?: readonly CatalogEntry[];
  /** Milliseconds that a release's server may be silent, or its activation may take, before it is given up. The default is 8,500. */
  readonly timeout?: number;
  /** Keeps this application's stored state apart from others' on the origin, or one user's from another's. By default the page's folder. */
  readonly storageName?: string;
}

export interface Host {
  /** The shell's own context: events, commands, services, regions and modules. */
  readonly context: ModuleContext;
  /** Resolves once the shell shows, and each start-up module has loaded or failed. */
  readonly started: Promise<void>;
  /** Adds an entry to the catalog, or replaces one that `modules` or `add` gave. It is checked like any other. */
  add(entry: CatalogEntry): Promise<void>;
  /** Reads the catalogs now, and resolves when the loads and upgrades that follow have ended, or wait for the user. */
  refresh(): Promise<void>;
  /** The release whose code threw an error, even if it has been replaced since. There is none for the shell's own errors. */
  blame(error: unknown): Blame | undefined;
  /** Unloads every module, and takes all that the host added out of the page. */
  dispose(): void;
}
