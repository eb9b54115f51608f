// A trial renders the new release's views in a hidden <Activity>, which runs no effect and attaches no ref. Their DOM
// is in a document of its own, where no id or radio button meets the page's, and no frame, picture or sound loads.
import {
  catchUp,
  copyTypedTexts,
  createView,
  fillView,
  isBehind,
  PlacementContext,
  recordWrites,
  usePlacement,
  type HostedView,
  type Screen,
  type Surface,
  type ViewSource,
} from '@mullion/infrastructure/hosting';
import { Activity, Component, Suspense, useInsertionEffect, useMemo, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import type { StoreApi } from 'zustand/vanilla';
import { Lateness, ModuleError } from '../catalogs/module-error.ts';
import { listPendingScripts } from '../loader/within.ts';
import type { Activation } from '../modules/activation.ts';
import { listSuspended } from '../platform/read-fibers.ts';
import { readField } from '../work/fields.ts';
import { createElementIndex, isShown } from '../work/find-counterparts.ts';
import type { Recorder } from '../work/record-actions.ts';
import type { Findings, Survey } from './create-survey.ts';
import { keepStyles, readStyles } from './keep-styles.ts';

export type TrialStore = StoreApi<ReturnType<NonNullable<Screen['trials']>['getState']>>;

interface TrialOptions extends Pick<Survey, 'listLostStores'> {
  /** The surfaces that the swap would unmount, each after the one around it. */
  readonly leaving: readonly Surface[];
  readonly surfaces: Screen['surfaces'];
  readonly recorder: Recorder;
  readonly trials: TrialStore;
  readonly timeout: number;
  readonly signal: AbortSignal;
  /** Whether a view's error is no news, as the running release has it too. */
  isExcused(view: HostedView): boolean;
}

const interval = 50;

/**
 * Renders the views of staged activations, and rejects if one fails. Otherwise it hands `decide` what they show, in
 * the same task in which that was rendered from the latest state.
 */
export async function tryOut(
  group: readonly Activation[],
  options: TrialOptions,
  decide: (findings: Findings) => void,
): Promise<void> {
  const { leaving, surfaces, recorder, trials, timeout, signal } = options;
  expectFreeIds(group);
  const stores = group.flatMap((activation) => [...activation.stores.values()]);
  // What the running release is still waiting for, the new one may wait for too.
  const alreadyWaiting = listSuspended(surfaces);
  let deadline = performance.now() + timeout;

  // A hidden tree subscribes to no store, so it is rendered afresh if the user has gone on working meanwhile.
  for (let isFresh = false; !isFresh;) {
    const typed = new Set(
      leaving
        .flatMap(({ view }) => (view ? [...recorder.getNotes(view.identity).edits.values()] : []))
        .map(({ value }) => value),
    );
    for (const store of stores) {
      catchUp(store);
      if (store.readUnreadable()) copyTypedTexts(store, typed);
    }

    const styles = readStyles();
    const trial = openTrial(group, options);
    try {
      for (;;) {
        signal.throwIfAborted();
        const waiting = trial.listWaiting().find((surface) => !alreadyWaiting.has(surface));
        if (trial.hasRendered() && !waiting) break;
        const now = performance.now();
        if (group.some(({ remote }) => listPendingScripts(remote.url).length > 0)) deadline = now + timeout;
        if (now > deadline) {
          // React never renders under a view that is suspended itself. Such a trial shows nothing, good or bad.
          if (!waiting) break;
          const { release } =
            group.find(({ release }) => release.name === waiting.owner.name) ?? (group[0] as Activation);
          const late = new Lateness('ACTIVATION_TIMED_OUT', 'Its views did not finish rendering in time.');
          throw new ModuleError(release, 'render', late);
        }
        await trial.nextCommit();
      }
      isFresh = !trial.hasEdits || !stores.some(isBehind) || performance.now() > deadline;
      if (isFresh) decide(trial.findings);
    } finally {
      const putStylesBack = keepStyles();
      flushSync(() => trials.setState({ Trial: undefined }));
      putStylesBack(styles);
      trial.close();
    }
  }
}

/** Has the region refuse a view whose id is taken. The swap would do that too, but it may be waiting for the user. */
function expectFreeIds(group: readonly Activation[]) {
  const names = group.map(({ release }) => release.name);
  for (const { release, scope } of group) {
    try {
      for (const source of scope.owner.sources ?? []) {
        const holder = source.region
          .listSources()
          .find(({ definition }) => definition.id === source.definition.id);
        if (holder && !names.includes(holder.scope.owner.name)) source.region.register(source);
      }
    } catch (cause) {
      throw new ModuleError(release, 'activate', cause, scope.owner.uses);
    }
  }
}

function openTrial(
  group: readonly Activation[],
  { leaving, recorder, trials, isExcused, listLostStores }: TrialOptions,
) {
  const findStaged = (module: string) => group.find(({ release }) => release.name === module);
  const replacements = new Map<HostedView, HostedView>();
  const { head, body } = document.implementation.createHTMLDocument();
  const rendered = new Set<Surface>();
  let failure: ModuleError | undefined;
  let wake = () => {};

  /** What the new release has registered for the place of a view. */
  function findSource({ id, module, region }: HostedView): ViewSource | undefined {
    const { parent } = region.manager;
    const manager = parent && findStaged(parent.module) ? findReplacement(parent)?.manager : region.manager;
    return [...(findStaged(module)?.scope.owner.sources ?? [])].find(
      (source) => source.definition.id === id && source.region === manager?.region(region.name),
    );
  }

  /** An instance that no region holds, and whose hooks are never called. Another module's view stands for itself. */
  function findReplacement(old: HostedView): HostedView | undefined {
    if (!findStaged(old.module)) return old;
    const source = replacements.has(old) ? undefined : findSource(old);
    if (source) {
      const view = Object.assign(createView(source, old.key, old.serial), {
        arrival: old.arrival,
        isSelected: old.isSelected,
      });
      replacements.set(old, view);
      const stores = [...(findStaged(old.module)?.stores.values() ?? [])];
      try {
        recordWrites(stores, () => fillView(view))();
      } catch (error) {
        fail(old, error);
      }
      view.hooks = [];
      view.refresh();
    }
    return replacements.get(old);
  }

  function fail(old: HostedView, cause: unknown) {
    const { release, scope, hasEffects } = findStaged(old.module) ?? {};
    // A view may need what `context.effect` starts, or the adapter of a region that has not mounted. The swap will tell.
    const isNested = leaving.some(({ view, parent }) => view === old && parent && leaving.includes(parent));
    if (release && !hasEffects?.() && !isNested && !isExcused(old))
      failure ??= new ModuleError(release, 'render', cause, scope?.owner.uses);
  }

  /** Under `routeByPath`, a hidden view would render with another's address, and a router may start its loaders. */
  function needsTrial(surface: Surface, view: HostedView) {
    const { routing } = view.region;
    const hasEdits = view.words.size === 0 && listEdited(view).length > 0;
    if (routing?.hasRouter(view)) return hasEdits && isShown(surface);
    return isShown(surface) || hasEdits || (!routing && view.wasSelected);
  }

  const listEdited = (view: HostedView) =>
    [...recorder.getNotes(view.identity).edits].filter(
      ([field, edit]) => field.isConnected && edit.value !== edit.before,
    );

  /** For each surface that is tried, the view in its place and the element that takes its DOM. */
  const tried = new Map<Surface, { view: HostedView; container: Element }>();
  function include(surface: Surface | undefined): boolean {
    if (!surface?.view || !leaving.includes(surface) || tried.has(surface)) return true;
    const view = include(surface.parent) && findReplacement(surface.view);
    // A `mount` function can't be rendered without being started.
    if (!view || !view.content.view || view.scope.signal.aborted) return false;
    tried.set(surface, { view, container: body.appendChild(body.ownerDocument.createElement('div')) });
    return true;
  }
  // Inside `act`, React would render a hidden tree only after the upgrade that waits for it.
  if (!Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT'))
    for (const surface of leaving) if (surface.view && needsTrial(surface, surface.view)) include(surface);
  const roots = [...tried.keys()].filter(({ parent }) => !parent || !tried.has(parent));

  function TriedView({ old }: { readonly old: Surface }) {
    const outer = usePlacement();
    const { view, container } = tried.get(old) as { view: HostedView; container: Element };
    const placement = useMemo(() => {
      const Nested = ({ region }: { readonly region: string }) =>
        [...tried.keys()]
          .filter((inner) => inner.parent === old && inner.view?.region.name === region)
          .map((inner) => <TriedView key={inner.view?.key} old={inner} />);
      const { scope, manager, getContext } = view;
      const screen: Screen = { surfaces: new Map(), container, Nested, crashed() {} };
      return { ...outer, scope, manager, getContext, view, screen, surface: undefined };
    }, [outer, old, view, container]);
    const Content = view.content.view as NonNullable<HostedView['content']['view']>;
    return createPortal(
      <div>
        <Catcher onError={(error) => fail(old.view as HostedView, error)}>
          <PlacementContext value={placement}>
            <Suspense>
              <Content />
            </Suspense>
          </PlacementContext>
        </Catcher>
      </div>,
      container,
    );
  }

  function Trial({ surface }: { readonly surface: Surface }) {
    function onCommit() {
      rendered.add(surface);
      wake();
    }
    return (
      roots.includes(surface) && (
        <Activity mode="hidden">
          <TriedView old={surface} />
          <Signal onCommit={onCommit} />
        </Activity>
      )
    );
  }
  if (roots.length > 0) trials.setState({ Trial });

  const indexes = new Map<Surface, ReturnType<typeof createElementIndex>[]>();
  const findings: Findings = {
    ofField(field, view) {
      const [old, next] = [...tried].find(([surface]) => surface.view === view) ?? [];
      if (!old || !next) return 'missing';
      const [before, after] = indexes.get(old) ?? [old, { element: next.container }].map(createElementIndex);
      if (!before || !after) return 'missing';
      indexes.set(old, [before, after]);
      const other = after.find(before.describe(field));
      return other && readField(other) === readField(field) ? 'kept' : 'missing';
    },
    ofStore: (module, key) => (listLostStores(group).has(`${module} ${key}`) ? 'missing' : 'kept'),
    ofDocument: (view) => (findSource(view) ? 'kept' : 'missing'),
  };

  return {
    findings,
    hasEdits: [...tried.keys()].some(({ view }) => view && listEdited(view).length > 0),
    hasRendered: () => roots.every((surface) => rendered.has(surface) || !surface.element?.isConnected),
    /** The surfaces whose replacements still wait for a lazy part. Throws if one has failed. */
    listWaiting() {
      if (failure) throw failure;
      const elements = [...tried].flatMap(([old, { container }]) =>
        [...container.children].map((element) => [element, old] as const),
      );
      return [...listSuspended(new Map(elements))];
    },
    /** A lazy part arrives in a commit that tells nobody, so this also ends after a while. */
    nextCommit: () =>
      new Promise<void>((resolve) => {
        // React waits for a view's stylesheet links, which load nothing in this document.
        for (const link of head.querySelectorAll('link')) link.dispatchEvent(new Event('load'));
        wake = resolve;
        setTimeout(resolve, interval);
      }),
    close() {
      replacements.forEach((view) => view.scope.dispose());
      // React keeps `Trial` until its place renders again, and each container has over a hundred of React's listeners.
      tried.clear();
      indexes.clear();
      body.replaceChildren();
      failure = undefined;
    },
  };
}

/** An insertion effect is the one kind that runs in a hidden tree. */
function Signal({ onCommit }: { onCommit(): void }) {
  useInsertionEffect(onCommit, [onCommit]);
  return null;
}

/** React calls `componentDidCatch` only once a tree shows. */
class Catcher extends Component<
  { onError(error: unknown): void; readonly children: ReactNode },
  { failure?: { error: unknown } }
> {
  static getDerivedStateFromError = (error: unknown) => ({ failure: { error } });

  override render() {
    const failure = this.state?.failure;
    return failure ? <Signal onCommit={() => this.props.onError(failure.error)} /> : this.props.children;
  }
}
