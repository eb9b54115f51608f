import type { StoreApi } from 'zustand/vanilla';
import type { Commands } from '../commands/create-command-registry.ts';
import type { Report } from '../errors/report.ts';
import type { Events } from '../events/create-event-bus.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import type { Regions } from '../regions/region.ts';
import type { Services } from '../services/services.ts';
import type { StateOptions } from '../state/state-options.ts';
import type { Diagnostics } from './diagnostics.ts';
import type { Modules } from './modules.ts';

export interface NoticeAction {
  readonly label: string;
  run(): unknown;
}

/** All that a module can reach. Whatever it registers here is released when it unloads. */
export interface ModuleContext {
  readonly name: string;
  readonly version: string | undefined;
  /** The site's settings, and over them those of the module's own entry. */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly events: Events;
  readonly commands: Commands;
  readonly services: Services;
  readonly regions: Regions;
  readonly modules: Modules;
  readonly diagnostics: Diagnostics;
  /** Aborted when the module unloads or its activation fails. */
  readonly signal: AbortSignal;
  /** A store that outlives this release of the module. */
  state<T extends object>(key: string, options: StateOptions<T>): StoreApi<T>;
  /** Starts a timer, a listener or the like when the module is committed. `start` returns what stops it. */
  effect(start: () => Dispose | void): Dispose;
  /** Runs `action` once the commit is certain, for what can't be undone, such as a write to storage. */
  whenLive(action: () => unknown): void;
  onDispose(disposer: () => unknown): Dispose;
  /** Postpones upgrades of the module until the handle is called. */
  hold(): Dispose;
  /** Shows a line in the shell's notice area, until the user or the handle dismisses it. */
  notify(text: string, action?: NoticeAction): Dispose;
  /** Hands a report to the shell's logger, in this module's name. */
  log(report: Omit<Report, 'module' | 'version'>): void;
}
