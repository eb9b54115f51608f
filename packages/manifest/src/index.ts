export { checkDependencies } from './check-dependencies.ts';
export { checkEntries, checkManifest, type CheckedManifest } from './check-manifest.ts';
export { checkRequires } from './check-requires.ts';
export { decodeManifest } from './decode-manifest.ts';
export { getCanary } from './get-canary.ts';
export { ManifestError } from './manifest-error.ts';
export type {
  Canary,
  Manifest,
  ModuleEntry,
  Problem,
  Release,
  Settings,
  ShellRelease,
  ViewDeclaration,
} from './manifest.ts';
export { readManifest } from './read-manifest.ts';
export { moduleNameSchema, releaseSchema, versionSchema } from './schema.ts';
