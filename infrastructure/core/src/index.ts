export type { Command } from './commands/command.ts';
export type { Commands } from './commands/commands.ts';
export { createCommand, type CommandOptions } from './commands/create-command.ts';
export {
  createCompositeCommand,
  type CompositeCommand,
  type CompositeOptions,
} from './commands/create-composite-command.ts';
export { defineCommand, type CommandToken } from './commands/define-command.ts';
export { observe, type ReadableStore } from './commands/observe.ts';
export { MullionError } from './errors/mullion-error.ts';
export type { Logger, Phase, Report } from './errors/report.ts';
export {
  defineEvent,
  type EventOptions,
  type EventToken,
  type PayloadSchema,
} from './events/define-event.ts';
export type { Events, SubscribeOptions } from './events/events.ts';
export type { Dispose } from './lifetime/dispose.ts';
export { defineModule, type ModuleDefinition } from './modules/define-module.ts';
export type { Activity, Diagnostics, Provision } from './modules/diagnostics.ts';
export type {
  ModuleContext,
  NoticeAction,
  Regions,
  StateOptions,
  StateStorage,
  ViewContent,
  ViewContext,
  ViewDefinition,
} from './modules/module-context.ts';
export type { ModuleInfo, Modules, WaitingUpdate } from './modules/modules.ts';
export { createParameters, type NavigationParameters } from './navigation/create-parameters.ts';
export type {
  Journal,
  JournalEntry,
  Navigation,
  NavigationEvent,
  NavigationRequest,
  NavigationResult,
} from './navigation/navigation.ts';
export { defineRegion, overlayRegion, type RegionToken } from './regions/define-region.ts';
export type { Activation, Region } from './regions/region.ts';
export type { View, ViewHooks } from './regions/view.ts';
export {
  defineCollection,
  defineService,
  type CollectionToken,
  type ServiceToken,
} from './services/define-service.ts';
export type { ProvideOptions, Services } from './services/services.ts';
