// For the host and the CLI, which are released together with this package. No part of the public API.
export { checkDependencies } from './check-dependencies.ts';
export { checkEntries, checkManifest } from './check-manifest.ts';
export { checkRequires } from './check-requires.ts';
export { decodeManifest } from './decode-manifest.ts';
export { getCanary } from './get-canary.ts';
export { healthLimits, stepOf, type HealthMessage } from './health-report.ts';
export { limits } from './manifest.ts';
export { findBlocked, sortEntries } from './sort-entries.ts';
export { moduleNameSchema, releaseSchema, versionSchema } from './schema.ts';
export { previewName, previewPath, withPreview } from './previews.ts';
