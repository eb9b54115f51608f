// What only a page that is already running needs. It is imported after the first render.
import type { Logger, ModuleContext } from '@mullion/infrastructure';
import { isBehind, type HostedView } from '@mullion/infrastructure/hosting';
import { ModuleError } from '../catalogs/module-error.ts';
import type { Candidate, Plan } from '../catalogs/plan.ts';
import type { Activation, Loaded } from '../modules/activation.ts';
import type { Lifecycle } from '../modules/create-lifecycle.ts';
import type { Job } from '../modules/create-registry.ts';
import { adoptPortals } from '../work/adopt-portals.ts';
import { createScrollKeeper } from '../work/create-scroll-keeper.ts';
import { createWorkWatch } from '../work/create-work-watch.ts';
import { listSurfaces, pathOf } from '../work/find-heirs.ts';
import type { Recorder } from '../work/record-touches.ts';
import { watchGestures } from '../work/watch-gestures.ts';
import { createSurvey } from './create-survey.ts';
import { createSwap } from './create-swap.ts';
import { createWait } from './create-wait.ts';
import { findNeedToReload, findObstacle, listLosses, recallLosses, type Situation } from './find-obstacle.ts';
import { followPlans } from './follow-plans.ts';
import type { OpenTrial, TrialStore } from './open-trial.tsx';
import { tryOut } from './try-out.ts';
import { verifyChunks } from './verify-chunks.ts';
import { watchCatalogs } from './watch-catalogs.ts';

interface UpgraderOptions extends Pick<
  Lifecycle,
  'element' | 'runtime' | 'registry' | 'loader' | 'runner' | 'screen'
> {
  readonly trials: TrialStore;
  readonly recorder: Recorder;
  readonly logger: Logger;
  readonly timeout: number;
  readonly signal: AbortSignal;
  readonly notify: ModuleContext['notify'];
}

const longestPause = 16_000;

/** Replaces and removes what runs: stage, wait until nothing would be lost, try out of sight, and swap. */
export function createUpgrader(options: UpgraderOptions) {
  const { element, runtime, registry, loader, runner, screen, trials, timeout } = options;
  const { surfaces } = screen;
  const work = createWorkWatch({
    ...options,
    surfaces,
    listStates: (module) =>
      [...(registry.getRunning(module)?.stores.values() ?? [])].map(({ store }) => store.getState()),
  });
  adoptPortals(surfaces, options.signal);
  const scrolls = createScrollKeeper(element, surfaces, options.signal);
  const isInGesture = watchGestures(options.signal);
  const { survey, listCompanions, listLeaving } = createSurvey({
    ...options,
    surfaces,
    work,
    scrolls,
    isInGesture,
  });
  const swap = createSwap({ ...options, surfaces, work, scrolls });
  /** The page has room for one trial at a time. */
  let turn: Promise<unknown> = Promise.resolve();

  async function prepare(release: Candidate, job: Job) {
    const loaded = await runner.prepare(release, job);
    if (loaded.remote !== registry.getRunning(release.name)?.remote)
      await verifyChunks(loaded, timeout, job.signal);
    return loaded;
  }

  /**
   * The release that a companion is itself meant to move to, if it can be had. When a provider and its consumer
   * change their contract together, neither new release works with the other's old one.
   */
  async function prepareSuccessor(name: string, job: Job) {
    const { plan } = registry.get(name) ?? {};
    const running = registry.getRunning(name);
    const release = plan?.refusal ? undefined : plan?.releases[0];
    if (!release || !running || release.id === running.release.id || running.remote.isForeign) return;
    // The module's own job reports why this fails.
    return prepare(release, job).catch(() => undefined);
  }

  /** Tries a group out, and swaps if the user loses nothing by it. Otherwise gives what they would lose, if anything. */
  async function tryAndSwap(job: Job, group: readonly Activation[], isCurrent: () => boolean, start: number) {
    const hasCrashed = registry.get(job.name)?.has.kind === 'crashed';
    const failed = listSurfaces(surfaces).flatMap(({ hasFailed, view }) =>
      hasFailed && !hasCrashed ? pathOf(view) : [],
    );
    const isExcused = (view: HostedView) => failed.includes(pathOf(view));
    const names = group.map(({ release }) => release.name);
    let situation: Situation = { parties: [], stakes: [], isForced: false };

    function findLosses(trial: OpenTrial) {
      situation = survey(job, trial);
      return situation.isForced ? [] : listLosses(situation);
    }

    function restartEffects() {
      const scopes = names.flatMap((name) => registry.getRunning(name)?.scope ?? []);
      runtime.batch.run(() =>
        scopes.forEach((scope) => (scope.withdraw(), scope.guard('activate', scope.apply), scope.confirm())),
      );
    }

    if (job.signal.aborted || !isCurrent()) return [];
    const { signal } = job;
    const losses = await tryOut(group, {
      element,
      surfaces,
      trials,
      timeout,
      signal,
      runtime,
      isExcused,
      findLosses,
      hasStakes: () => !situation.isForced && situation.stakes.length > 0,
      restartEffects,
      listTyped: (module) => work.listTyped(listLeaving([module])),
    });
    if (!signal.aborted && isCurrent() && !findObstacle(situation))
      swap.keepingPlace(listLeaving(names), () => swap.replace(group, start, isExcused));
    return losses;
  }

  async function upgrade(release: Candidate, job: Job, wait: ReturnType<typeof createWait>) {
    // Nothing is fetched that only a reload could run.
    await wait(() => survey(job), findNeedToReload);
    let start = performance.now();
    const own = await prepare(release, job);
    const successors = new Map<string, Loaded>();

    for (let pause = 1000; !job.signal.aborted; start = performance.now()) {
      const companions = listCompanions(job);
      const group: Activation[] = [];
      const hasStateMoved = () => group.some(({ stores }) => [...stores.values()].some(isBehind));
      // Other modules may have been replaced in the meantime; then it is staged again, against them.
      const isCurrent = () => {
        const now = listCompanions(job);
        return (
          now.length === companions.length &&
          now.every((one) => companions.includes(one)) &&
          !group.some(runner.isStale)
        );
      };

      try {
        for (const next of [
          own,
          ...companions.map((running) => successors.get(running.release.name) ?? running),
        ])
          group.push(await runner.stage(next, job, group));

        if (findObstacle(survey(job))) {
          await wait(() => survey(job));
          // What `activate` made of the state, such as a view for each open document, may be out of date.
          if (hasStateMoved()) continue;
        }
        const attempt = turn.then(() => tryAndSwap(job, group, isCurrent, start));
        turn = attempt.catch(() => {});
        const losses = await attempt;
        if (losses.length === 0) continue;

        // Each trial mounts the new views, whose effects may call a server, so one that is bound to fail is not repeated.
        const soonest = performance.now() + (pause = Math.min(pause * 2, longestPause));
        await wait(() =>
          recallLosses(survey(job), losses, {
            isPauseOver: performance.now() > soonest,
            hasStateMoved: hasStateMoved(),
          }),
        );
      } catch (error) {
        if (!(error instanceof ModuleError)) throw error;
        if (error.module === release.name) return await explain(error, job, wait);
        // A companion that fails with the new release counts against it, unless it has a release to match.
        const successor = !successors.has(error.module) && (await prepareSuccessor(error.module, job));
        if (!successor) throw new ModuleError(release, error.phase, error, [error.module]);
        successors.set(error.module, successor);
      } finally {
        for (const { scope } of group) if (!scope.owner.isRunning) scope.dispose();
      }
    }
  }

  /** A second `activate` that defines its custom element again is no broken release, but one that needs a reload. */
  async function explain(error: ModuleError, job: Job, wait: ReturnType<typeof createWait>) {
    if (
      (error.cause as Error | undefined)?.name !== 'NotSupportedError' ||
      !loader.hasDefinedElements(job.name)
    )
      throw error;
    await wait(() => {
      const situation = survey(job);
      return {
        ...situation,
        parties: situation.parties.slice(0, 1).map((party) => ({ ...party, pin: 'custom elements' })),
      };
    });
    throw error;
  }

  return {
    watchCatalogs,
    follow: (plans: ReadonlyMap<string, Plan>) => followPlans(registry, plans),
    async replace(job: Job): Promise<void> {
      const wait = createWait(job, options);
      if (job.goal.release) return upgrade(job.goal.release, job, wait);
      await wait(() => survey(job));
      swap.remove(job.name);
    },
  };
}
export type Upgrader = ReturnType<typeof createUpgrader>;
