import {
  catchUp,
  recordWrites,
  type HostedView,
  type Runtime,
  type Screen,
  type Surface,
} from '@mullion/infrastructure/hosting';
import { flushSync } from 'react-dom';
import { ModuleError } from '../catalogs/module-error.ts';
import type { Activation } from '../modules/activation.ts';
import type { Registry } from '../modules/create-registry.ts';
import type { Runner } from '../modules/create-runner.ts';
import type { EditKeeper } from '../work/create-edit-keeper.ts';
import type { ScrollKeeper } from '../work/create-scroll-keeper.ts';
import type { FocusKeeper } from '../work/keep-focus.ts';
import type { Survey } from './create-survey.ts';
import { keepStyles, readStyles } from './keep-styles.ts';
import type { TrialStore } from './try-out.tsx';

interface SwapOptions extends Pick<Survey, 'listLeaving' | 'listAffected' | 'listLostStores'> {
  readonly runtime: Runtime;
  readonly registry: Registry;
  readonly runner: Runner;
  readonly surfaces: Screen['surfaces'];
  readonly trials: TrialStore;
  readonly edits: EditKeeper;
  readonly focus: FocusKeeper;
  readonly scrolls: ScrollKeeper;
}

/** The last step of an upgrade or a removal. It takes one task, so the browser paints nothing in between. */
export function createSwap(options: SwapOptions) {
  const {
    runtime,
    registry,
    runner,
    trials,
    edits,
    focus,
    scrolls,
    listLeaving,
    listAffected,
    listLostStores,
  } = options;
  const listRunning = (names: readonly string[]) => names.flatMap((name) => registry.getRunning(name) ?? []);

  /** Renders what is pending now, and what the effects of that ask for: React takes those along with a synchronous update. */
  function render() {
    for (let round = 0; round < 3; round++) flushSync(() => trials.setState({}));
  }

  /** Runs the views' clean-ups. One that clears its store must not clear what is stored, or what a rollback resumes from. */
  function pause(surfaces: readonly Surface[], activations: readonly Activation[]) {
    const stores = activations.flatMap((activation) => [...activation.stores.values()]);
    recordWrites(stores, () => {
      for (const surface of surfaces.toReversed()) flushSync(() => surface.setPaused?.(true));
    })();
  }

  /**
   * Starts the new views after the old ones have cleaned up. Those stay mounted until the new ones have run their first
   * effects, so that if one of these throws, they come back with their nodes and their state.
   */
  function exchange(group: readonly Activation[], start: number, isExcused: (view: HostedView) => boolean) {
    const names = group.map(({ release }) => release.name);
    const leaving = listLeaving(names);
    const outermost = leaving.filter(({ parent }) => !parent || !leaving.includes(parent));
    const unseen = leaving.flatMap(({ view }) => (view?.isSelected === false ? view : []));
    let crash: ModuleError | undefined;
    let undo = () => {};
    for (const { release, scope } of group) {
      scope.owner.intercept = (view, error) =>
        !isExcused(view) && Boolean((crash ??= new ModuleError(release, 'render', error, scope.owner.uses)));
    }

    runtime.batch.run(() => {
      undo = runner.apply(group, () => group.forEach(({ stores }) => stores.forEach(catchUp)));
      pause(leaving, listRunning(names));
    });
    const putBack = takeOutOfPage(outermost);
    const [styles, putStylesBack] = [readStyles(), keepStyles()];
    const pairs = outermost.flatMap(({ view }) => {
      const next = view?.region.views().find(({ identity }) => identity === view.identity);
      return next ? Object.assign(next, { paused: view }) : [];
    });
    // Another module's view that is out of sight starts again when it is next shown, as the new release's own do.
    for (const view of unseen) if (!names.includes(view.module)) view.wasSelected = false;
    edits.protect(listAffected(names), group);
    render();

    if (crash) {
      runtime.batch.run(() => {
        pause(
          listLeaving(names).filter((surface) => !leaving.includes(surface)),
          group,
        );
        undo();
        for (const view of unseen) view.wasSelected = true;
      });
      render();
      putBack();
      putStylesBack(styles);
      edits.protect(listAffected(names), listRunning(names));
      for (const surface of leaving) flushSync(() => surface.setPaused?.(false));
      throw crash;
    }
    for (const { scope } of group) scope.owner.intercept = undefined;
    for (const view of pairs) {
      view.paused = undefined;
      view.region.touch();
    }
    runner.install(group, start);
    render();
    putStylesBack();
  }

  return {
    /** Exchanges the releases, and gives the user their place back: edits, focus, caret and scroll positions. */
    replace(
      group: readonly Activation[],
      start: number,
      isExcused: (view: HostedView) => boolean,
      isForced: boolean,
    ) {
      const names = group.map(({ release }) => release.name);
      const carry = edits.remember(listAffected(names));
      const lost = listLostStores(group);
      const restorers = [focus.remember(), scrolls.remember(listLeaving(names))];
      try {
        exchange(group, start, isExcused);
        return carry(lost, isForced);
      } finally {
        render();
        for (const restore of restorers) restore();
      }
    },

    remove(name: string, isForced: boolean) {
      const names = registry.listWithDependents(name);
      const carry = edits.remember(listAffected(names));
      runtime.batch.run(() => {
        pause(listLeaving(names), listRunning(names));
        registry.remove(name);
      });
      return carry(new Set(), isForced, true);
    },
  };
}

/** So that the new views' effects find their own elements by id, and their radio buttons uncheck none of the user's. */
function takeOutOfPage(surfaces: readonly Surface[]): () => void {
  // Chromium tells a field that it has lost the focus as it is taken out, and a paused view must not hear that.
  const muting = new AbortController();
  for (const type of ['blur', 'focusout', 'change'])
    addEventListener(type, (event) => event.stopImmediatePropagation(), {
      capture: true,
      signal: muting.signal,
    });
  const contents = surfaces.map(({ element }) => {
    const nodes = document.createElement('div');
    nodes.append(...(element?.childNodes ?? []));
    return { element, nodes };
  });
  muting.abort();
  return () => contents.forEach(({ element, nodes }) => element?.append(...nodes.childNodes));
}
