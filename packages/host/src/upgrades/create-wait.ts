import type { Dispose, Logger, ModuleContext } from '@mullion/infrastructure';
import { listNames, type HostText, type Runtime } from '@mullion/infrastructure/hosting';
import type { Job, Registry } from '../modules/create-registry.ts';
import { getRelease, isWithdrawn, type ModuleState, type Obstacle } from '../modules/module-state.ts';
import type { Recorder } from '../work/record-actions.ts';
import { findLoss, findObstacle, type Situation } from './find-obstacle.ts';

interface WaitOptions {
  readonly runtime: Runtime;
  readonly registry: Registry;
  readonly logger: Logger;
  readonly recorder: Recorder;
  readonly context: ModuleContext;
  /** Whether a catalog lists nothing because the user must sign in. */
  isDenied(): boolean;
}

const hour = 60 * 60_000;
/** A job looks again whenever the user or a view does something. These are for what tells nobody, such as a picker that closes. */
const intervals = { gesture: 200, hold: 2500, work: 10_000, reload: hour };

/** Whether a change that waits should be put to the user, as "Update now". */
export function isOfferDue(state: ModuleState, now: number): boolean {
  const { task, behindSince = now } = state;
  if (task.kind !== 'waiting' || task.obstacle.reason === 'reload') return false;
  const release = getRelease(state);
  const isUrgent =
    !state.isListed ||
    task.goal.isRetry ||
    state.has.kind === 'crashed' ||
    (release && isWithdrawn(state, release));
  // Most holds and gestures are over in a moment.
  const patience = isUrgent ? (task.obstacle.reason === 'work' ? 0 : 5000) : hour;
  return now - behindSince >= patience;
}

/** How a job waits: it says why, to the logger and the inspector, and when it is time it asks the user. */
export function createWait(
  { name, goal, signal }: Job,
  { runtime, registry, recorder, logger, context, isDenied }: WaitOptions,
) {
  const logged = new Set<string>();
  let withdrawOffer: Dispose | undefined;
  let offeredAt = -Infinity;
  // The job ends with its goal, however that comes about.
  signal.addEventListener('abort', () => withdrawOffer?.());

  function report({ reason, message: why }: Obstacle) {
    const { version } = goal.release ?? {};
    const message = `${goal.release ? `The update to ${version ?? 'a new release'}` : 'Its removal'} is waiting. ${why}`;
    const { task } = registry.require(name);
    if (task.kind === 'waiting' && task.obstacle.message === message) return;
    if (!logged.has(message))
      logger.log({ level: 'info', module: name, version, phase: 'load', code: 'UPGRADE_WAITING', message });
    logged.add(message);
    registry.dispatch(name, { type: 'blocked', obstacle: { reason, message }, now: Date.now() });
  }

  function offer(state: ModuleState, situation: Situation) {
    // An ended session is no removal: the module is listed again once the user has signed in.
    if (!goal.release && isDenied()) return;
    const running = getRelease(state);
    const isTakenBack = !goal.release || (running && isWithdrawn(state, running));
    // A user who has dismissed it may still be on a release that does harm, so they are asked again.
    if (withdrawOffer && (!isTakenBack || Date.now() - offeredAt < hour)) return;
    withdrawOffer?.();
    offeredAt = Date.now();
    const news = !goal.release
      ? 'has been taken off this site'
      : isTakenBack || goal.isFallback
        ? 'has been taken back to an earlier version'
        : goal.isRetry
          ? 'must be loaded again'
          : 'has a new version';
    const titles = new Set(situation.views.filter(findLoss).map(({ title }) => title));
    const views = listNames(titles.size > 0 ? titles : [registry.getTitle(name)]);
    const run = () => registry.dispatch(name, { type: 'forced' });
    const text: HostText = `{module} ${news}. If you update now, you will lose what you have not saved in {views}.`;
    withdrawOffer = context.notify(text, { label: 'Update now', run }, { module: name, views });
  }

  function nextLook({ reason }: Obstacle) {
    return new Promise<void>((resolve) => {
      const timer = setTimeout(wake, intervals[reason]);
      // In a later task, so that whoever awaited the dialog or the command can act on its result first.
      const stops = [
        runtime.holds.onRelease(() => setTimeout(wake)),
        recorder.subscribe(() => setTimeout(wake)),
        registry.subscribe(
          ({ plan, task }) => plan.name === name && task.kind !== 'waiting' && setTimeout(wake),
        ),
      ];
      function wake() {
        clearTimeout(timer);
        for (const stop of stops) stop();
        resolve();
      }
    });
  }

  /** Resolves once nothing stands in the way. What follows must act at once, before the user gets another turn. */
  return async function wait(look: () => Situation, find = findObstacle): Promise<void> {
    for (;;) {
      signal.throwIfAborted();
      const situation = look();
      const obstacle = find(situation);
      if (!obstacle) return;
      report(obstacle);
      const state = registry.require(name);
      // Whoever heard of the wait may have ended it already.
      if (state.task.kind === 'forced' && !situation.isForced) continue;
      if (!signal.aborted && isOfferDue(state, Date.now())) offer(state, situation);
      await nextLook(obstacle);
    }
  };
}
export type Wait = ReturnType<typeof createWait>;
