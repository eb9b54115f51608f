export type { CheckedManifest } from './check-manifest.ts';
export type { HealthReport } from './health-report.ts';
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
