import { createCommandRegistry } from '../commands/create-command-registry.ts';
import { createEventBus } from '../events/create-event-bus.ts';
import { createBatch } from '../lifetime/create-batch.ts';
import { createEmitter } from '../lifetime/create-emitter.ts';
import { createHolds } from '../lifetime/create-holds.ts';
import { createScope } from '../lifetime/create-scope.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import { listen } from '../lifetime/listen.ts';
import { bindRegion, bindRegions } from '../regions/bind-regions.ts';
import { createRegionManager } from '../regions/create-region-manager.ts';
import { createServiceRegistry } from '../services/create-service-registry.ts';
import type { LoadProviders } from '../services/services.ts';
import { createStateKeeper } from '../state/create-state-keeper.ts';
import type { Activity } from './diagnostics.ts';
import type { Owner, RegionManager, Scope, Startup } from './hosted.ts';
import type { ModuleContext } from './module-context.ts';
import type { Modules } from './modules.ts';

/** What the infrastructure needs from a host. */
export interface RuntimeOptions {
  /** Keeps the stored state of sites on one origin apart. */
  site(): string;
  readonly startup: Startup;
  readonly modules: Modules;
  readonly loadProviders: LoadProviders;
  notify(context: ModuleContext, ...notice: Parameters<ModuleContext['notify']>): Dispose;
}

/** The shared infrastructure of one application. */
export function createRuntime(options: RuntimeOptions) {
  const batch = createBatch();
  const holds = createHolds();
  const activity = createEmitter<Activity>();
  const regions = createRegionManager(batch, options.startup);
  const services = createServiceRegistry(batch, options.loadProviders);
  const bindEvents = createEventBus(activity);
  const bindCommands = createCommandRegistry(holds, activity);
  const bindState = createStateKeeper(options.site);

  /** Opens a staged scope for one activation of a module. */
  function stage(owner: Owner) {
    const { name, version } = owner;
    const root = createScope(owner);
    const { state, stores } = bindState(root, () => moduleContext);
    let hasEffects = false;

    function createContext(scope: Scope, manager: RegionManager): ModuleContext {
      const context: ModuleContext = {
        name,
        version,
        // A getter, as the host wants to know which modules look at their settings.
        get settings() {
          return owner.settings;
        },
        state,
        signal: scope.signal,
        events: bindEvents(scope),
        commands: bindCommands(scope),
        services: services.bind(scope, root),
        regions: bindRegions(manager, scope, (view) =>
          Object.assign(createContext(view.scope, view.manager), {
            view,
            region: bindRegion(view.region.manager.region(view.region.name), view.scope),
          }),
        ),
        modules: { ...options.modules, subscribe: listen(scope, 'run', options.modules.subscribe) },
        diagnostics: {
          services: services.list,
          subscribe: (listener) => scope.own(() => activity.subscribe(listener)),
        },
        effect(start) {
          hasEffects = true;
          return scope.own(start);
        },
        whenLive: (action) => scope.whenLive(() => scope.guard('run', action)),
        onDispose: scope.onDispose,
        hold: () => scope.own(() => holds.take(name)),
        notify: (...notice) => options.notify(context, ...notice),
        log: (report) => owner.log({ ...report, module: name, version }),
      };
      return context;
    }

    const moduleContext = createContext(root, regions);
    return { scope: root, context: moduleContext, stores, hasEffects: () => hasEffects };
  }

  return {
    batch,
    holds,
    activity,
    regions,
    stage,
    provisions: services.list,
    listItemsOf: services.listItemsOf,
    loadAskedProviders: services.loadAskedProviders,
  };
}
export type Runtime = ReturnType<typeof createRuntime>;
