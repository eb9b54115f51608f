// For @mullion/host alone, which is released together with this package. No part of the public API.
export { describeError, listNames } from './errors/describe-error.ts';
export { createEmitter } from './lifetime/create-emitter.ts';
export type { Owner, StagedScope } from './lifetime/scope.ts';
export { createRuntime, type Runtime } from './modules/create-runtime.ts';
export { Boundary } from './react/boundary.tsx';
export { defaultAdapters } from './react/default-adapters.tsx';
export { Failure } from './react/failure.tsx';
export { PlacementContext, type Placement } from './react/placement.ts';
export { noticeRegion } from './regions/define-region.ts';
export type { Startup } from './regions/hosted.ts';
export { shortcutClaims } from './menus/shortcut-claims.ts';
export { adoptSheet } from './react/adopt-sheet.ts';
