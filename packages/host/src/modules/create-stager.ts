import { MullionError, type Logger, type Phase } from '@mullion/infrastructure';
import { adoptSheet, firstReads, type Owner, type Runtime } from '@mullion/infrastructure/hosting';
import type { EarlyDocument } from '../catalogs/fetch-manifest.ts';
import { Lateness, ModuleError } from '../catalogs/module-error.ts';
import type { VisitNotes } from '../health/note-visit.ts';
import { listPendingScripts, within } from '../loader/within.ts';
import type { UserWatch } from '../work/watch-user.ts';
import type { Activation, Loaded } from './activation.ts';
import { findMissingService, type ProviderSearch } from './create-provider-search.ts';
import type { Job, Registry } from './create-registry.ts';
import { watchSettings } from './watch-settings.ts';

interface StagerOptions {
  readonly element: Element;
  readonly runtime: Runtime;
  readonly registry: Registry;
  readonly providers: ProviderSearch;
  readonly userWatch: UserWatch;
  readonly visit: VisitNotes;
  readonly logger: Logger;
  readonly timeout: number;
}

/** Makes the function that runs `register` and `activate` in a staged scope. If that fails, nothing of it remains. */
export function createStager({
  element,
  runtime,
  registry,
  providers,
  userWatch,
  visit,
  logger,
  timeout,
}: StagerOptions) {
  function open({ release, remote }: Loaded, peers: readonly Owner[]) {
    const { name, version, views } = release;
    let { plan } = registry.require(name);
    const getPlan = () => (plan = registry.get(name)?.plan ?? plan);
    const settings = watchSettings(() => getPlan().settings);
    const owner: Owner = {
      name,
      version,
      views,
      get settings() {
        return settings.take();
      },
      get rank() {
        return getPlan().rank;
      },
      uses: new Set(),
      sources: new Set(),
      peers,
      log: logger.log,
      holdWrites: (store) => (document as EarlyDocument).mullionStored?.holdWrites(release, store),
    };
    owner.watcher = userWatch.watchOwner(owner);
    const { context, ...staged } = runtime.stage(owner);
    const { sheet, attachStyles } = remote;
    const attach = () => (element.getRootNode() instanceof ShadowRoot ? undefined : attachStyles?.(name));
    if (sheet) staged.scope.own(() => attach() ?? adoptSheet(element, sheet));
    const activation: Activation = {
      ...staged,
      release,
      remote,
      settings,
      firstStores: new Set(),
      stagedAt: registry.tick(),
    };
    return { activation, context };
  }

  /** `peers` are the activations that will be committed with this one. */
  return async function stage(
    loaded: Loaded,
    job: Job,
    peers: readonly Activation[] = [],
  ): Promise<Activation> {
    const { release, remote } = loaded;
    const { signal, goal } = job;
    const owners = peers.map(({ scope }) => scope.owner);

    for (let earlier: unknown; ;) {
      signal.throwIfAborted();
      const { activation, context } = open(loaded, owners);
      const { scope } = activation;
      let phase: Phase = 'register';
      const run = async () => {
        visit.enter(release);
        await remote.definition.register?.(context);
        scope.signal.throwIfAborted();
        phase = 'activate';
        await remote.definition.activate?.(context);
        if (goal.isFallback && release === goal.release) await assertReadsState(activation);
      };

      try {
        await within(run(), {
          signal,
          limit: timeout,
          late: () => new Lateness('ACTIVATION_TIMED_OUT', `Its '${phase}' step did not finish in time.`),
          listUrls: () => listPendingScripts(remote.url),
          isExcused: () => providers.isSearching(release.name),
        });
        for (const key of activation.stores.keys()) activation.firstStores.add(key);
        return activation;
      } catch (cause) {
        scope.dispose();
        // It asked for a service too early. As nothing remains, it can start over.
        const missing = earlier !== (earlier = cause) && findMissingService(cause);
        if (!missing || !(await providers.load(missing.service, job.name, missing.isProvided)))
          throw new ModuleError(release, phase, cause, scope.owner.uses);
      }
    }
  };
}
export type Stage = ReturnType<typeof createStager>;

/** A fallback is nobody's decision, so it must not hide what a later release has kept for the user. */
async function assertReadsState({ stores }: Activation) {
  for (const [key, { store, readUnreadable }] of stores) {
    const problem = (await firstReads.get(store)) as MullionError | undefined;
    if (readUnreadable() || problem?.code === 'STATE_TOO_NEW')
      throw new MullionError(
        'STATE_TOO_NEW',
        `It is the fallback, but can't read the state '${key}' of a later release.`,
      );
  }
}
