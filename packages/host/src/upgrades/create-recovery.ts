import type { ModuleContext } from '@mullion/infrastructure';
import type { Surface } from '@mullion/infrastructure/hosting';
import { ModuleError } from '../catalogs/module-error.ts';
import type { Candidate } from '../catalogs/plan.ts';
import type { Activation } from '../modules/activation.ts';
import type { Registry } from '../modules/create-registry.ts';
import { isWithdrawn } from '../modules/module-state.ts';
import type { TypedText } from '../notices/offer-typed-texts.tsx';
import { probation, type EditKeeper } from '../work/create-edit-keeper.ts';
import { untried, type Survey } from './create-survey.ts';
import { findLoss } from './find-obstacle.ts';

interface RecoveryOptions extends Pick<Survey, 'survey'> {
  readonly registry: Registry;
  readonly edits: EditKeeper;
  readonly context: ModuleContext;
  offerTexts(module: string, texts: readonly TypedText[]): void;
}

/** What is left to do for the user when a view throws: go back to an earlier release, and give them their text. */
export function createRecovery({ registry, survey, edits, context, offerTexts }: RecoveryOptions) {
  const crashed = new WeakSet<Surface>();
  const offered = new WeakSet<Activation>();
  const previousReleases = new WeakMap<Activation, Candidate>();

  /** The release before the running one, unless it was taken back. */
  function findPrevious(activation: Activation): Candidate | undefined {
    const state = registry.require(activation.release.name);
    const { releases, fallback } = state.plan;
    const later = releases.slice(releases.findIndex(({ id }) => id === activation.release.id) + 1);
    return [previousReleases.get(activation), ...later, fallback].find(
      (release) => release && release.id !== activation.release.id && !isWithdrawn(state, release),
    );
  }

  function wouldLoseNothing({ release }: Activation, surface: Surface) {
    const job = { name: release.name, goal: { release, isFallback: true, isRetry: false } };
    const { modules, views } = survey(job, untried, surface);
    return !modules.some(({ pin }) => pin) && !views.some(findLoss);
  }

  function offerPrevious(activation: Activation, cause: unknown) {
    const { release, scope } = activation;
    const { name } = release;
    if (!findPrevious(activation) || offered.has(activation)) return;
    offered.add(activation);
    async function run() {
      withdraw();
      const error = new ModuleError(release, 'render', cause, scope.owner.uses);
      registry.dispatch(name, { type: 'crashed', error, previous: findPrevious(activation) });
      await registry.until(() => !registry.get(name)?.task.goal);
      if (registry.getRunning(name) === activation)
        scope.onDispose(
          context.notify("The previous version of {module} can't be used in this page.", undefined, {
            module: name,
          }),
        );
    }
    const action = { label: 'Use the previous version', run };
    const withdraw = scope.onDispose(context.notify('{module} has failed again.', action, { module: name }));
  }

  return {
    /** Lets a release that has just replaced `previous` give way to it, if a view fails soon after it first shows. */
    watch(activation: Activation, previous: Candidate | undefined) {
      if (!previous || previous.id === activation.release.id) return;
      previousReleases.set(activation, previous);
      activation.findWayBack = (surface) =>
        performance.now() - (surface.shownAt ?? 0) < probation &&
        findPrevious(activation) === previous &&
        wouldLoseNothing(activation, surface)
          ? previous
          : undefined;
    },

    /** For a view whose error stays on the page. */
    afterCrash(surface: Surface, cause: unknown) {
      const { view, owner } = surface;
      const activation = registry.getRunning(owner.name);
      if (!view || activation?.scope.owner !== owner) return;
      offerTexts(owner.name, edits.giveUp(view));
      if (crashed.has(surface)) offerPrevious(activation, cause);
      crashed.add(surface);
    },
  };
}
