import { shellInfo } from '@mullion/host/shell-info';
import { MullionError, type Logger } from '@mullion/infrastructure';
import type { Placement } from '@mullion/infrastructure/hosting';
import { checkEntries } from '@mullion/manifest/internal';
import type { Catalog, CatalogContent, CatalogEntry } from '../catalogs/catalog.ts';
import { createCatalogReader } from '../catalogs/create-catalog-reader.ts';
import type { Plan } from '../catalogs/plan.ts';
import { createModuleManager } from '../modules/create-module-manager.ts';
import { createPlainOwner } from '../modules/create-plain-owner.ts';
import { within } from '../modules/within.ts';
import { createCatalogNotices } from '../notices/create-catalog-notices.tsx';
import { createScreen } from './create-screen.tsx';
import { createStartup } from './create-startup.ts';
import { listenForShortcuts } from './listen-for-shortcuts.ts';
import type { BootstrapOptions, Host } from './options.ts';
import { watchUncaughtErrors } from './watch-uncaught-errors.ts';

/** The bootstrapper's steps, each with its default filled in. */
export interface Steps extends Required<
  Pick<BootstrapOptions, 'logger' | 'container' | 'onError' | 'modules' | 'timeout' | 'storageName'>
> {
  readonly element: Element;
  readonly catalogs: readonly Catalog[];
  readonly adapters: Placement['adapters'];
  readonly behaviours: Placement['behaviours'];
}

/** Idle modules and polling wait for start-up, but not for a start-up module that hangs. */
const longestStartup = 3000;

export function createHost(steps: Steps): Host {
  const { element, timeout, onError, adapters, behaviours } = steps;
  const logger: Logger = {
    log(report) {
      runtime.activity.emit({ kind: 'report', report });
      try {
        steps.logger.log(report);
      } catch (error) {
        console.error(error);
      }
    },
  };

  const startup = createStartup();
  const manager = createModuleManager({
    element,
    logger,
    timeout,
    startup,
    refresh,
    site: steps.storageName,
  });
  const { lifecycle } = manager;
  const { runtime, slots } = lifecycle;

  const settings: Record<string, unknown> = {};
  const { scope, context } = runtime.stage({
    ...createPlainOwner('shell', logger, () => -1),
    settings,
    version: shellInfo.version,
  });
  const { signal } = scope;
  scope.apply();
  scope.confirm();
  steps.container(context.services);
  watchUncaughtErrors(lifecycle, onError, signal);
  listenForShortcuts(lifecycle, context);

  const placement = {
    adapters,
    behaviours,
    scope,
    holds: runtime.holds,
    manager: runtime.regions,
    getContext: () => context,
  };
  const show = createScreen(element, placement, onError);
  const notices = createCatalogNotices(context, refresh);
  let inCode: CatalogContent = { modules: steps.modules };
  const read = createCatalogReader([{ read: () => inCode }, ...steps.catalogs], logger);

  const load = (wanted: (plan: Plan) => unknown) =>
    Promise.allSettled(
      [...slots.values()].flatMap(({ plan, wanted: isWanted }) =>
        isWanted === undefined && wanted(plan) ? lifecycle.ensure(plan.name) : [],
      ),
    );

  /** Reads the catalogs, and gives each new module its places. */
  async function readCatalogs() {
    const reading = await read();
    const upgrades = slots.size > 0 ? await import('../upgrades/upgrades.ts') : undefined;
    signal.throwIfAborted();
    for (const key of Object.keys(settings)) Reflect.deleteProperty(settings, key);
    Object.assign(settings, reading.settings);
    let needsReload = false;
    runtime.batch.run(() => {
      for (const [name, plan] of reading.plans) if (!slots.has(name)) manager.add(plan);
      upgrades?.applyPlans(manager, reading.plans, () => (needsReload = true));
      notices.update(reading, needsReload);
    });
    return reading;
  }

  async function start() {
    const reading = await readCatalogs();
    // The shell may need what its own modules provide. It waits for no remote.
    const isLocal = ({ releases: [release] }: Plan): boolean =>
      release?.module !== undefined &&
      (release.dependsOn ?? []).every((name) => slots.get(name)?.plan.releases[0]?.module);
    const local = load((plan) => plan.load === 'startup' && isLocal(plan));
    const remote = load((plan) => plan.load === 'startup');
    await within(longestStartup, local, Error, signal).catch(() => signal.throwIfAborted());
    show(reading.settings);
    return { loading: Promise.all([local, remote]) };
  }

  async function runWhenIdle() {
    await within(longestStartup, startup.finished, Error, signal).catch(() => {});
    await new Promise((resolve) =>
      typeof requestIdleCallback === 'function'
        ? requestIdleCallback(resolve, { timeout: 500 })
        : setTimeout(resolve),
    );
    if (signal.aborted) return;
    void load((plan) => plan.load === 'idle');
    if (steps.catalogs.length > 0) watch();
  }

  function watch() {
    import('../upgrades/upgrades.ts').then(
      ({ watchCatalogs }) =>
        watchCatalogs({ runtime, signal, refresh, getPollSeconds: () => settings.pollSeconds }),
      () => {
        const timer = setTimeout(watch, 2000);
        scope.onDispose(() => clearTimeout(timer));
      },
    );
  }

  const ignoreIfDisposed = (error: unknown) => void (signal.aborted || onError(error));
  const shown = start();
  let queue: Promise<unknown> = shown.catch(() => {});
  const started = shown
    .then(({ loading }) => {
      void runWhenIdle();
      return loading;
    })
    .then(startup.finish, ignoreIfDisposed);

  /** One reading at a time, so that an older manifest can't overtake a newer one. */
  function refresh() {
    return (queue = queue
      .then(async () => {
        show((await readCatalogs()).settings);
        void load((plan) => plan.load === 'startup' || (plan.load === 'idle' && !startup.isPending()));
        runtime.loadAskedProviders();
      })
      .catch(ignoreIfDisposed));
  }

  async function refreshAndSettle() {
    await refresh();
    const pending = () => [...slots.values()].flatMap(({ attempt }) => attempt?.done ?? []);
    while (pending().length > 0) await Promise.all(pending());
  }

  return {
    context,
    started,
    refresh: refreshAndSettle,
    async add(entry: CatalogEntry) {
      const others = inCode.modules.filter(({ name }) => name !== entry.name);
      const isListed = others.length === inCode.modules.length && slots.has(entry.name);
      const candidate = { entry: 'module' in entry ? 'bundled' : undefined, ...entry };
      const [problem] = checkEntries(
        isListed ? [{ name: entry.name, entry: 'listed' }, candidate] : [candidate],
      ).problems;
      if (problem) throw new MullionError(problem.code, problem.message);
      const replaced = inCode.modules.map((other) => (other.name === entry.name ? entry : other));
      inCode = { modules: others.length === replaced.length ? [...others, entry] : replaced };
      await refreshAndSettle();
    },
    dispose() {
      manager.dispose();
      scope.dispose();
      startup.finish();
    },
  };
}
