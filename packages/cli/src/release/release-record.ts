import type { ModuleEntry, Release } from '@mullion/manifest';

/** A build's files, by their path in its folder. */
export type Files = Map<string, Buffer>;

interface RecordBase {
  readonly formatVersion: 1;
  readonly name: string;
  /** The name of the package that it was built from, by which `publish` tells one team's module from another's. */
  readonly package?: string;
  /** Says that it uses no token, which tells it from a build that has not recorded its contracts. */
  readonly hasContracts?: false;
  /** The integrity of every file of the build but release.json. */
  readonly files: Record<string, string>;
}

export interface ModuleRecord extends RecordBase {
  readonly kind: 'module';
  readonly load?: ModuleEntry['load'];
  /** What it imports of the packages that it has bundled. */
  readonly bundledRequests?: readonly string[];
  readonly release: Release & { readonly version: string };
}

export interface ShellRecord extends RecordBase {
  readonly kind: 'shell';
  /** What it shares beyond the framework's own list. */
  readonly sharedRequests?: readonly string[];
  readonly release: {
    readonly version: string;
    readonly shares: Record<string, string>;
    readonly allowedOrigins: readonly string[];
  };
}

/** The content of a build's release.json. */
export type ReleaseRecord = ModuleRecord | ShellRecord;

export interface Built {
  readonly record: ReleaseRecord;
  readonly files: Files;
  readonly warnings: readonly string[];
}
