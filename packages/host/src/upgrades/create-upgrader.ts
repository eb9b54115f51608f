// An upgrade from start to end. Only a page that is already running needs it, so it is imported after the first render,
// and it starts the other watchers of a running page.
import type { Logger, ModuleContext } from '@mullion/infrastructure';
import { isBehind, type HostedView } from '@mullion/infrastructure/hosting';
import type { CatalogReading } from '../catalogs/create-catalog-reader.ts';
import { ModuleError } from '../catalogs/module-error.ts';
import type { Candidate } from '../catalogs/plan.ts';
import type { HealthOptions } from '../health/report-health.ts';
import { watchHealth } from '../health/watch-health.ts';
import { quietenHiddenViews } from '../hiding/quieten-hidden-views.ts';
import type { Activation, Loaded } from '../modules/activation.ts';
import type { Lifecycle } from '../modules/create-lifecycle.ts';
import type { Job } from '../modules/create-registry.ts';
import { markShellPortals } from '../modules/mark-shell-portals.ts';
import { watchIds } from '../modules/watch-ids.ts';
import { offerTypedTexts, type TypedText } from '../notices/offer-typed-texts.tsx';
import { createEditKeeper } from '../work/create-edit-keeper.ts';
import { createScrollKeeper } from '../work/create-scroll-keeper.ts';
import { listSurfaces } from '../work/find-counterparts.ts';
import { createFocusKeeper } from '../work/keep-focus.ts';
import { recordActions } from '../work/record-actions.ts';
import { watchGestures } from '../work/watch-gestures.ts';
import { createRecovery } from './create-recovery.ts';
import { createSurvey } from './create-survey.ts';
import { createSwap } from './create-swap.ts';
import { createTrialMemory, type TrialMemory } from './create-trial-memory.ts';
import { createWait, type Wait } from './create-wait.ts';
import { findNeedToReload, findObstacle } from './find-obstacle.ts';
import { followPlans } from './follow-plans.ts';
import { tryOut, type TrialStore } from './try-out.tsx';
import { verifyChunks } from './verify-chunks.ts';
import { watchCatalogs } from './watch-catalogs.ts';

export { reviewVisits } from '../health/review-visits.ts';

interface UpgraderOptions extends Omit<Lifecycle, 'providers'>, Pick<HealthOptions, 'beforeReport'> {
  readonly trials: TrialStore;
  readonly logger: Logger;
  readonly timeout: number;
  readonly signal: AbortSignal;
  /** The shell's. */
  readonly context: ModuleContext;
}

export function createUpgrader(options: UpgraderOptions) {
  const { element, registry, loader, runner, screen, timeout, context } = options;
  const { surfaces } = screen;
  const recorder = recordActions(options.userWatch, surfaces, options.signal);
  const parts = { ...options, surfaces, recorder };
  const surveyor = createSurvey({ ...parts, isInGesture: watchGestures(options.signal) });
  const { survey, listCompanions, listLeaving } = surveyor;
  const offerTexts = (module: string, texts: readonly TypedText[]) =>
    offerTypedTexts(context, registry.getTitle(module), texts);
  const edits = createEditKeeper({ ...parts, ...surveyor, onOverwritten: offerTexts });
  const focus = createFocusKeeper(surfaces, options.signal);
  const scrolls = createScrollKeeper(element, surfaces, options.signal);
  const swap = createSwap({ ...parts, ...surveyor, edits, focus, scrolls });
  const recovery = createRecovery({ ...parts, survey, edits, offerTexts });
  quietenHiddenViews({ ...parts, ...surveyor, edits });
  watchIds(element, options.logger, options.signal);
  markShellPortals(options.signal);
  watchHealth(options);
  /** The page has room for one trial at a time. */
  let turn: Promise<unknown> = Promise.resolve();
  let isDenied = false;

  async function upgrade(release: Candidate, job: Job, wait: Wait) {
    // 1. Fetch the release, unless only a reload could run it.
    await wait(() => survey(job), findNeedToReload);
    const began = performance.now();
    const own = await prepare(release, job);
    const successors = new Map<string, Loaded>();
    const memory = createTrialMemory(recorder);
    const look = () => survey(job, memory.recall());

    for (let start = began; !job.signal.aborted; start = performance.now()) {
      const companions = listCompanions(job);
      const group: Activation[] = [];
      // Other modules may have been replaced in the meantime; then it is staged again, against them.
      function isCurrent() {
        const now = listCompanions(job);
        const isSame = now.length === companions.length && now.every((one) => companions.includes(one));
        return !job.signal.aborted && isSame && !group.some(runner.isStale);
      }

      try {
        // 2. Activate it, and the modules that use its services, with nothing in force yet.
        for (const next of [
          own,
          ...companions.map((running) => successors.get(running.release.name) ?? running),
        ])
          group.push(await runner.stage(next, job, group));

        while (isCurrent()) {
          // 3. Wait until nothing stands in the way but what a trial can answer.
          if (findObstacle(look())) {
            await wait(look);
            // What `activate` made of the state, such as a view for each open document, may be out of date.
            if (group.some(({ stores }) => [...stores.values()].some(isBehind))) break;
          }
          // 4. Render its views out of sight, and swap if they show all that they must.
          const attempt = turn.then(() => tryAndSwap(job, group, memory, isCurrent, start));
          turn = attempt.catch(() => {});
          await attempt;
        }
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

  async function tryAndSwap(
    job: Job,
    group: readonly Activation[],
    memory: TrialMemory,
    isCurrent: () => boolean,
    start: number,
  ) {
    const hasCrashed = registry.get(job.name)?.has.kind === 'crashed';
    const failed = listSurfaces(surfaces).flatMap(({ hasFailed, view }) =>
      hasFailed && !hasCrashed ? view?.identity : [],
    );
    const isExcused = (view: HostedView) => failed.includes(view.identity);
    const leaving = listLeaving(group.map(({ release }) => release.name));
    if (!isCurrent()) return;
    options.visit.enter(group[0]?.release);

    await tryOut(group, { ...parts, ...surveyor, leaving, isExcused, signal: job.signal }, (findings) => {
      const situation = survey(job, memory.note(findings));
      if (!isCurrent() || findObstacle(situation)) return;
      const previous = group.map(({ release }) => registry.getRunning(release.name)?.release);
      options.visit.enter(group[0]?.release);
      offerTexts(job.name, swap.replace(group, start, isExcused, situation.isForced));
      // 5. For a few seconds, a view that fails brings the previous release back.
      group.forEach((activation, at) => recovery.watch(activation, hasCrashed ? undefined : previous[at]));
    });
  }

  async function remove(job: Job, wait: Wait) {
    await wait(() => survey(job));
    offerTexts(job.name, swap.remove(job.name, survey(job).isForced));
  }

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

  /** A second `activate` that defines its custom element again is no broken release, but one that needs a reload. */
  async function explain(error: ModuleError, job: Job, wait: Wait) {
    if (
      (error.cause as Error | undefined)?.name === 'NotSupportedError' &&
      loader.hasDefinedElements(job.name)
    ) {
      const module = { name: job.name, pin: 'custom elements', isHeld: false, isInGesture: false } as const;
      await wait(() => ({ modules: [module], views: [], isForced: false }));
    }
    throw error;
  }

  return {
    watchCatalogs,
    afterCrash: recovery.afterCrash,
    follow({ plans, contents }: CatalogReading) {
      isDenied = contents.some((content) => content.isDenied);
      followPlans(registry, plans);
    },
    replace(job: Job): Promise<void> {
      const wait = createWait(job, { ...parts, isDenied: () => isDenied });
      return job.goal.release ? upgrade(job.goal.release, job, wait) : remove(job, wait);
    },
  };
}
export type Upgrader = ReturnType<typeof createUpgrader>;
