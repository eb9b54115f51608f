import type { Logger, Modules } from '@mullion/infrastructure';
import { createRuntime, type Screen, type Startup, type Surface } from '@mullion/infrastructure/hosting';
import { ModuleError } from '../catalogs/module-error.ts';
import { createBlame } from '../health/create-blame.ts';
import { noteVisit } from '../health/note-visit.ts';
import { createLoader } from '../loader/create-loader.ts';
import type { Hosting } from '../loader/remote.ts';
import { createNotifier } from '../notices/create-notifier.tsx';
import { watchUser } from '../work/watch-user.ts';
import { createProviderSearch } from './create-provider-search.ts';
import { createRegistry, networkIsBack, type Job } from './create-registry.ts';
import { createRunner } from './create-runner.ts';
import { createStager } from './create-stager.ts';
import { createStandIns } from './create-stand-ins.tsx';
import { createViewGuard } from './create-view-guard.tsx';
import { getError } from './module-state.ts';

interface LifecycleOptions {
  readonly element: Element;
  readonly logger: Logger;
  readonly timeout: number;
  site(): string;
  readonly hosting: Hosting;
  readonly startup: Startup;
  readonly signal: AbortSignal;
  /** Reads the catalogs again. */
  refresh(): Promise<unknown>;
  /** Does a job that would take away something that runs. That needs care which a page that starts can do without. */
  replace(job: Job): Promise<void>;
  /** Hears of a view whose error stays on the page. */
  afterCrash(surface: Surface, error: unknown): void;
}

/** Puts together the parts that bring each wanted module to the best release that will run. */
export function createLifecycle({
  element,
  logger,
  timeout,
  site,
  hosting,
  startup,
  signal,
  refresh,
  replace,
  afterCrash,
}: LifecycleOptions) {
  const registry = createRegistry({ logger, pursue });
  const providers = createProviderSearch(registry);
  const blame = createBlame(registry.listRunning);
  const visit = noteVisit(signal);

  async function pursue(job: Job) {
    const { name, goal } = job;
    const { release } = goal;
    // A module that returns to the manifest finds its consumers still running, with the services of its last release.
    const isInUse =
      registry.getRunning(name) ??
      (release &&
        registry.wasReplacedSince(name, 0) &&
        registry.listRunning().some(({ scope }) => scope.owner.uses.has(name)));
    try {
      if (isInUse) await replace(job);
      else if (release) await runner.start(release, job);
      else runtime.batch.run(() => registry.remove(name));
    } catch (cause) {
      throw cause instanceof ModuleError ? cause : new ModuleError(release ?? { name }, 'fetch', cause);
    }
  }

  /** Tries a module again, and the failed ones that it depends on. */
  function restart(first: string) {
    const chain = new Set([first]);
    for (const name of chain) {
      for (const other of registry.require(name).plan.releases[0]?.dependsOn ?? [])
        if (hasFailed(other)) chain.add(other);
      registry.dispatch(name, { type: 'retried' });
    }
    return registry.settle(first);
  }

  function hasFailed(name: string) {
    const state = registry.get(name);
    return state?.has.kind === 'failure' && !state.task.goal && getError(state) !== undefined;
  }

  const modules: Modules = {
    list: () =>
      registry
        .list()
        .sort((a, b) => a.plan.rank - b.plan.rank)
        .map(registry.describe),
    get(name) {
      const state = registry.get(name);
      return state && registry.describe(state);
    },
    subscribe: (listener) => registry.subscribe((state) => listener(registry.describe(state))),
    load: async (name) => (hasFailed(name) ? restart(name) : registry.ensure(name)),
    unload: async (name) => runtime.batch.run(() => registry.unload(name)),
    async retry(name) {
      // The cause may have been mended by a new release.
      await refresh();
      return restart(name);
    },
    async update(name) {
      registry.require(name);
      registry.dispatch(name, { type: 'forced' });
      await registry.until(() => registry.get(name)?.task.kind !== 'forced');
    },
  };

  const runtime = createRuntime({
    site,
    startup,
    modules,
    notify: createNotifier(registry.getTitle),
    loadProviders: providers.load,
  });
  const getRunning = (name: string) => registry.getRunning(name)?.remote;
  const loader = createLoader({ holds: runtime.holds, logger, timeout, signal, getRunning, hosting, visit });
  const standIns = createStandIns({ runtime, registry, startup, logger, retry: modules.retry });
  const surfaces: Screen['surfaces'] = new Map();
  const userWatch = watchUser(surfaces, signal);
  const stage = createStager({ element, runtime, registry, providers, userWatch, visit, logger, timeout });
  const runner = createRunner({ runtime, registry, loader, standIns, stage, visit, blame, logger });
  const screen = createViewGuard({
    element,
    surfaces,
    registry,
    providers,
    userWatch,
    outages: loader.outages,
    refresh,
    afterCrash,
  });

  registry.subscribe(({ plan: { name } }) => registry.get(name) ?? loader.forget(name));
  function onOnline() {
    for (const { plan, failures } of registry.list())
      if (failures.size > 0) registry.dispatch(plan.name, networkIsBack);
  }
  addEventListener('online', onOnline, { signal });

  return { element, runtime, registry, providers, loader, runner, userWatch, screen, blame, visit };
}
export type Lifecycle = ReturnType<typeof createLifecycle>;
