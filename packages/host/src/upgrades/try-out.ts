import {
  copyTypedTexts,
  catchUp,
  type HostedView,
  type Runtime,
  type Screen,
} from '@mullion/infrastructure/hosting';
import { Lateness, ModuleError } from '../catalogs/module-error.ts';
import type { Activation } from '../modules/activation.ts';
import { listSuspended } from '../modules/read-fibers.ts';
import { listPendingScripts } from '../loader/within.ts';
import { pathOf } from '../work/find-heirs.ts';
import { openTrial, type OpenTrial, type TrialStore } from './open-trial.tsx';

interface TryOutOptions<Loss> {
  readonly element: Element;
  readonly runtime: Runtime;
  readonly surfaces: Screen['surfaces'];
  readonly trials: TrialStore;
  readonly timeout: number;
  readonly signal: AbortSignal;
  isExcused(view: HostedView): boolean;
  /** What the user has in the page, and would not have with these views. */
  findLosses(trial: OpenTrial): Loss[];
  /** Whether the last look found anything of the user's in the views, lost or not. */
  hasStakes(): boolean;
  /** The texts of a module's edited fields. */
  listTyped(module: string): ReadonlySet<string>;
  /** Stops and starts the effects of the running releases. */
  restartEffects(): void;
}

/** A view may fill its fields and lists a moment late, from a source that a trial can't watch. */
const patienceWithLosses = 1500;
/** How long the requests of views with nothing at stake are waited for. One may be a long poll. */
const patienceWithRequests = 2000;
const interval = 50;

/** Has staged activations prove themselves. Rejects if a view fails, and otherwise gives what the user would lose. */
export async function tryOut<Loss>(
  group: readonly Activation[],
  options: TryOutOptions<Loss>,
): Promise<Loss[]> {
  let hasWaited = false;
  try {
    return await runTrial(group, options, () => (hasWaited = true));
  } catch (error) {
    const effects = group.flatMap(({ scope, effects }) => effects.map((start) => ({ scope, start })));
    if (!(error instanceof ModuleError) || error.isLate || (effects.length === 0 && !hasWaited)) throw error;

    // The trial may be to blame: a view may need what `context.effect` starts, or look for its element by id
    // once it is parked. Lazy parts are loaded now, so a second one is as close to the real thing as can be.
    const stops: unknown[] = [];
    for (const { scope, start } of effects) scope.guard('activate', () => void stops.unshift(start()));
    try {
      return await runTrial(group, options);
    } finally {
      for (const stop of stops)
        if (typeof stop === 'function') group[0]?.scope.guard('dispose', () => stop());
      // Stopping them may have undone what the running release had set up in the same place.
      if (stops.length > 0) options.restartEffects();
    }
  }
}

async function runTrial<Loss>(
  group: readonly Activation[],
  options: TryOutOptions<Loss>,
  onWait?: () => void,
) {
  const { surfaces, timeout, signal, findLosses } = options;
  function catchUpAll() {
    for (const { release, stores } of group) {
      for (const store of stores.values()) {
        catchUp(store);
        if (store.readUnreadable()) copyTypedTexts(store, options.listTyped(release.name));
      }
    }
  }
  // What the running release is still waiting for, the new one may wait for too.
  const alreadyWaiting = new Set([...listSuspended(surfaces)].map(({ view }) => pathOf(view)));
  catchUpAll();
  const trial = openTrial(group, options);
  let deadline = performance.now() + timeout;
  let firstRender: number | undefined;
  let endOfPatience: number | undefined;

  try {
    for (;;) {
      const isBusy = await trial.isBusy();
      const failure = trial.getFailure();
      if (failure) throw failure;
      const now = performance.now();
      const waiting = [...listSuspended(trial.surfaces)].find(
        ({ view }) => !alreadyWaiting.has(pathOf(view)),
      );

      if (!waiting && !trial.hasSteps()) {
        const losses = findLosses(trial);
        // An answer may still overwrite a draft, fill a list, or make a view throw.
        const limit = options.hasStakes() ? timeout : patienceWithRequests;
        const isSettled = !isBusy || now > (firstRender ??= now) + limit;
        if (isSettled && (losses.length === 0 || now > (endOfPatience ??= now + patienceWithLosses)))
          return losses;
      } else if (group.some(({ remote }) => listPendingScripts(remote.url).length > 0)) {
        deadline = now + timeout;
      } else if (now > deadline) {
        const { release } =
          group.find(({ scope }) => scope.owner === waiting?.owner) ?? (group[0] as Activation);
        throw new ModuleError(
          release,
          'render',
          new Lateness('ACTIVATION_TIMED_OUT', 'Its views did not finish rendering in time.'),
        );
      }

      onWait?.();
      trial.park();
      await new Promise((resolve) => setTimeout(resolve, interval));
      signal.throwIfAborted();
      catchUpAll();
      trial.update();
    }
  } finally {
    trial.close();
  }
}
