// What a page fetches only if its manifest is wrong, or is not plain JSON. Each lazy chunk costs every visitor a hash, so this is one.
export { checkDependencies } from './check-dependencies.ts';
export { checkEntries, checkManifest } from './check-manifest.ts';
export { describeUnknownFields } from './describe-unknown-field.ts';
export { parseTolerantly } from './parse-tolerantly.ts';
