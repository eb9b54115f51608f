// The words for what is wrong with a manifest. A page fetches them only if something is.
export { checkDependencies } from './check-dependencies.ts';
export { checkEntries, checkManifest } from './check-manifest.ts';
export { describeUnknownFields } from './describe-unknown-field.ts';
