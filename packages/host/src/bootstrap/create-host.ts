import { shellInfo } from '@mullion/host/shell-info';
import { MullionError, type Logger } from '@mullion/infrastructure';
import { whenIdle, type Placement } from '@mullion/infrastructure/hosting';
import { createStore } from 'zustand/vanilla';
import { readRecord } from '../catalogs/browser-record.ts';
import type { Catalog, CatalogContent, CatalogEntry } from '../catalogs/catalog.ts';
import { createCatalogReader, type CatalogReading } from '../catalogs/create-catalog-reader.ts';
import type { EarlyDocument } from '../catalogs/fetch-manifest.ts';
import { getBase } from '../catalogs/get-base.ts';
import { checkContents } from '../catalogs/plan-modules.ts';
import type { Plan } from '../catalogs/plan.ts';
import { createLifecycle } from '../modules/create-lifecycle.ts';
import { createPlainOwner } from '../modules/create-plain-owner.ts';
import type { Job } from '../modules/create-registry.ts';
import { createCatalogNotices } from '../notices/create-catalog-notices.tsx';
import type { Hosting } from '../loader/remote.ts';
import { within } from '../loader/within.ts';
import type { Upgrader } from '../upgrades/create-upgrader.ts';
import type { TrialStore } from '../upgrades/try-out.tsx';
import { createScreen } from './create-screen.tsx';
import { createStartup } from './create-startup.ts';
import { listenForShortcuts } from './listen-for-shortcuts.ts';
import type { BootstrapOptions, Host } from './options.ts';
import { watchUncaughtErrors } from './watch-uncaught-errors.ts';

/** The bootstrapper's steps, each with its default filled in. */
export interface Steps
  extends
    Required<Pick<BootstrapOptions, 'logger' | 'container' | 'onError' | 'modules' | 'timeout'>>,
    Pick<BootstrapOptions, 'storageName' | 'providers' | 'beforeReport'> {
  readonly element: Element;
  readonly hosting: Hosting;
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
      blame.noteReport(report);
      runtime.activity.emit({ kind: 'report', report });
      try {
        steps.logger.log(report);
      } catch (error) {
        console.error(error);
      }
    },
  };

  const site = steps.storageName ?? new URL(getBase()).pathname.replace(/[^/]*$/, '');
  let preview: { readonly catalogs: readonly Catalog[]; readonly site?: string } | undefined;
  const startup = createStartup();
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const startupPatience = { limit: longestStartup, late: Error, signal };
  const replace = async (job: Job) => (await getUpgrader()).replace(job);
  const lifecycle = createLifecycle({
    element,
    logger,
    timeout,
    startup,
    signal,
    refresh,
    replace,
    // Offline, there may be no way to offer more than Retry.
    afterCrash: (surface, error) =>
      void getUpgrader().then(
        (upgrader) => upgrader.afterCrash(surface, error),
        () => {},
      ),
    hosting: steps.hosting,
    site: () => preview?.site ?? site,
  });
  const { runtime, registry, blame, visit } = lifecycle;
  const trials: TrialStore = createStore(() => ({}));
  const screen = { ...lifecycle.screen, trials };

  const settings: Record<string, unknown> = {};
  const { scope, context } = runtime.stage({
    ...createPlainOwner('shell', logger, () => -1),
    settings,
    version: shellInfo.version,
  });
  scope.apply();
  scope.confirm();
  steps.container(context.services);
  watchUncaughtErrors(blame, logger, onError, signal);
  listenForShortcuts(lifecycle, context);

  const placement = {
    adapters,
    behaviours,
    scope,
    screen,
    holds: runtime.holds,
    manager: runtime.regions,
    getContext: () => context,
  };
  /** Whether the shell is on screen, and has not failed. */
  let isSound: boolean | undefined;
  const show = createScreen(
    element,
    placement,
    (error) => {
      isSound = false;
      onError(error);
    },
    steps.providers,
  );
  const notices = createCatalogNotices(context, refresh);
  registry.subscribe(({ plan: { name } }) => {
    const { waiting, error } = context.modules.get(name) ?? {};
    notices.setNeedsReload(
      name,
      waiting?.reason === 'reload' || (error as MullionError | undefined)?.code === 'RELOAD_NEEDED',
    );
  });
  let inCode: CatalogContent = { modules: steps.modules };
  let read: ReturnType<typeof createCatalogReader>;

  const load = (wanted: (plan: Plan) => unknown) =>
    Promise.allSettled(
      registry
        .list()
        .flatMap(({ plan, demand }) =>
          demand === 'unasked' && wanted(plan) ? registry.ensure(plan.name) : [],
        ),
    );

  let last: CatalogReading | undefined;
  /** Reads the catalogs, and gives each new module its places. */
  async function readCatalogs() {
    const reading = await read();
    const changes =
      registry.list().length > 0 && last?.plans !== reading.plans ? await getUpgrader() : undefined;
    signal.throwIfAborted();
    last = reading;
    for (const key of Object.keys(settings)) Reflect.deleteProperty(settings, key);
    Object.assign(settings, reading.settings);
    runtime.batch.run(() => {
      for (const [name, plan] of reading.plans) if (!registry.get(name)) registry.add(plan);
      changes?.follow(reading);
      notices.update(reading);
    });
    return reading;
  }

  async function start() {
    const { search } = location;
    if (search.includes('mullion-preview') || readRecord('preview', 'sessionStorage'))
      preview = await import('../previews/start-preview.ts').then(
        ({ startPreview }) => startPreview(steps.catalogs, context, site, search),
        () => undefined,
      );
    const catalogs = [{ read: () => inCode }, ...(preview ?? steps).catalogs];
    read = createCatalogReader(catalogs, logger, steps.storageName);
    const review = async () => (await import('../upgrades/create-upgrader.ts')).reviewVisits(visit, registry);
    if (visit.isInDoubt) await within(review(), startupPatience).catch(() => {});
    const reading = await readCatalogs();
    const offerReload = () => notices.setNeedsReload('/', true);
    (document as EarlyDocument).mullionStored?.join({
      registry,
      refresh,
      offerReload,
      isShown: () => !!isSound,
    });
    // The shell may need what its own modules provide. It waits for no remote.
    const isLocal = ({ releases: [release] }: Plan): boolean =>
      release?.module !== undefined &&
      (release.dependsOn ?? []).every((name) => registry.get(name)?.plan.releases[0]?.module);
    const local = load((plan) => plan.load === 'startup' && isLocal(plan));
    const remote = load((plan) => plan.load === 'startup');
    await within(local, startupPatience).catch(() => signal.throwIfAborted());
    show(reading.settings);
    isSound ??= true;
    return { loading: Promise.all([local, remote]) };
  }

  async function runWhenIdle() {
    await within(startup.finished, startupPatience).catch(() => {});
    await new Promise<void>(whenIdle);
    if (signal.aborted) return;
    void load((plan) => plan.load === 'idle');
    if (steps.catalogs.length > 0) watch();
    // With no catalog, only hidden views need it, and none is hidden before the user moves.
    else addEventListener('focusin', () => getUpgrader().catch(() => {}), { signal });
    const marker = document.querySelector<HTMLMetaElement>('meta[name=mullion-offline]')?.content;
    if (!marker || !isSound || preview?.site || !shellInfo.offline) return;
    const host = {
      registry,
      regions: runtime.regions,
      logger,
      signal,
      getLiveShell: () => last?.shell?.version,
    };
    // If this can't be fetched, nothing else could be either. The next visit tries again.
    import('../offline/keep-offline.ts').then(
      ({ keepOffline }) => keepOffline(host, marker),
      () => {},
    );
  }

  let upgrader: Upgrader | undefined;
  /** What only a page that is already running needs. It is fetched after the first render. */
  async function getUpgrader() {
    const { createUpgrader } = await import('../upgrades/create-upgrader.ts');
    return (upgrader ??= createUpgrader({
      ...lifecycle,
      trials,
      logger,
      timeout,
      signal,
      context,
      beforeReport: steps.beforeReport,
    }));
  }

  function watch() {
    getUpgrader().then(
      ({ watchCatalogs }) => watchCatalogs({ signal, refresh, getPollSeconds: () => settings.pollSeconds }),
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
    await registry.until(() => !registry.list().some(registry.isBusy));
  }

  return {
    context,
    started,
    blame: blame.find,
    refresh: refreshAndSettle,
    async add(entry: CatalogEntry) {
      const [problem] = (await checkContents([{ modules: [entry] }])).problems;
      if (problem) throw new MullionError(problem.code, problem.message);
      const others = inCode.modules.filter(({ name }) => name !== entry.name);
      if (others.length === inCode.modules.length && registry.get(entry.name)?.isListed)
        throw new MullionError(
          'MODULE_REPEATED',
          `The entry '${entry.name}' is refused: a catalog already has that name.`,
        );
      const replaced = inCode.modules.map((other) => (other.name === entry.name ? entry : other));
      inCode = { modules: others.length === replaced.length ? [...others, entry] : replaced };
      await refreshAndSettle();
    },
    dispose() {
      lifetime.abort();
      runtime.batch.run(registry.dispose);
      scope.dispose();
      startup.finish();
    },
  };
}
