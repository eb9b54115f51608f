// For @mullion/host alone, which is released together with this package. No part of the public API.
export { describeError, listNames } from './errors/describe-error.ts';
export type { Batch } from './lifetime/create-batch.ts';
export { createEmitter, type Emitter } from './lifetime/create-emitter.ts';
export { whenIdle } from './lifetime/when-idle.ts';
export { shortcutClaims } from './menus/shortcut-claims.ts';
export { createRuntime, type Runtime } from './modules/create-runtime.ts';
export type { TextValues } from './modules/fill-text.ts';
export type {
  EarlyBehaviour,
  HostedRegion,
  HostedView,
  Owner,
  OwnerWatcher,
  RegionManager,
  RegionState,
  Scope,
  StagedScope,
  Startup,
  ViewSource,
  WriteHold,
} from './modules/hosted.ts';
export { adoptSheet } from './react/adopt-sheet.ts';
export { Boundary } from './react/boundary.tsx';
export { defaultAdapters } from './react/default-adapters.tsx';
export { Failure } from './react/failure.tsx';
export { useHostText, type HostText } from './react/host-texts.ts';
export {
  PlacementContext,
  usePlacement,
  type Placement,
  type Screen,
  type Surface,
} from './react/placement.ts';
export { createView, fillView } from './regions/create-view.ts';
export { noticeRegion, regionName } from './regions/define-region.ts';
export type { MissingService } from './services/services.ts';
export type { KeptStore } from './state/create-state-keeper.ts';
export { firstReads } from './state/first-reads.ts';
export { isPlainObject } from './state/kind-of.ts';
export { copyTypedTexts, catchUp, isBehind, recordWrites } from './state/hand-over.ts';
