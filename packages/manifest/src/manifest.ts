export type Settings = Readonly<Record<string, unknown>>;

/** A place that a module fills, known before the module is fetched. */
export interface ViewDeclaration {
  readonly region: string;
  readonly id: string;
  readonly title?: string;
  readonly order?: number | string;
  /** Under `routeByPath`, the path that it owns with all below it. The default is `/<id>`. */
  readonly path?: string;
}

/** One build of a module. */
export interface Release {
  readonly version?: string;
  /** The script's URL, relative to the manifest. */
  readonly entry: string;
  readonly integrity?: string;
  readonly dependsOn?: readonly string[];
  /** Version ranges of the shared packages that it needs. */
  readonly requires?: Readonly<Record<string, string>>;
  readonly views?: readonly ViewDeclaration[];
  /** Ids of the services and collections that it provides. */
  readonly provides?: readonly string[];
}

export interface Canary extends Release {
  readonly percent: number;
  /** Decides which browsers those are. Without it, each canary of a module gets the same ones. */
  readonly seed?: number | string;
}

/** A module's live release, and the site's own fields for it. */
export interface ModuleEntry extends Release {
  readonly name: string;
  readonly load?: 'startup' | 'idle' | 'on-demand';
  readonly settings?: Settings;
  readonly enabled?: boolean;
  readonly fallback?: Release;
  readonly canary?: Canary;
  /** The container's global name, for a remote that the CLI did not build. */
  readonly container?: string;
  /** The format of such a remote's script, if it is no classic one and has no `mf-manifest.json`. */
  readonly type?: 'module' | 'system';
  readonly expose?: string;
  readonly region?: string;
  readonly title?: string;
}

export interface ShellRelease {
  readonly version?: string;
  /** The version of each package that the shell shares. */
  readonly shares?: Readonly<Record<string, string>>;
}

export interface Manifest {
  readonly formatVersion?: number;
  readonly revision?: number;
  readonly settings?: Settings;
  readonly shell?: ShellRelease & { readonly fallback?: ShellRelease };
  readonly modules: readonly ModuleEntry[];
}

/** Something wrong in a manifest. An error with a `module` refuses that module alone. */
export interface Problem {
  readonly level: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly module?: string;
}

export const formatVersion = 1;
export const limits = { bytes: 5 * 1024 * 1024, modules: 5000 };
