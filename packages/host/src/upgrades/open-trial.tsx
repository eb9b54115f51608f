import {
  createBatch,
  createRegionManager,
  PlacementContext,
  recordWrites,
  regionName,
  usePlacement,
  type HostedRegion,
  type HostedView,
  type Runtime,
  type Screen,
  type Surface,
  type Trial,
  type ViewSource,
} from '@mullion/infrastructure/hosting';
import { Region, type RegionProps } from '@mullion/infrastructure/react';
import { Component, Suspense, useMemo, type ComponentType, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import type { StoreApi } from 'zustand/vanilla';
import { ModuleError } from '../catalogs/module-error.ts';
import type { Activation } from '../modules/activation.ts';
import { listSurfaces } from '../work/find-heirs.ts';
import { createBackstage } from './create-backstage.ts';
import { findRegionIn } from './find-counterparts.ts';
import { shieldPage } from './shield-page.ts';
import { watchRequests } from './watch-requests.ts';

export type TrialStore = StoreApi<{ readonly Place?: ComponentType<RegionProps> }>;

interface TrialOptions {
  readonly element: Element;
  readonly runtime: Runtime;
  readonly trials: TrialStore;
  /** Whether a view's error is no news, as the running release has it too. */
  isExcused(view: HostedView): boolean;
}

/** Renders what is pending now, and what the effects of that ask for: React takes those along with a synchronous update. */
export function drain(trials: TrialStore): void {
  for (let round = 0; round < 3; round++) flushSync(() => trials.setState({}));
}

/**
 * Renders the views of staged activations beside the running ones, out of sight. They are in regions of their own,
 * which copy the page's, and in the same React context. All of it is thrown away: after the commit the views mount
 * anew, with the page's layout and after the old ones have cleaned up, as code that measures or registers expects.
 */
export function openTrial(
  group: readonly Activation[],
  { element, runtime: { regions: live, holds }, trials, isExcused }: TrialOptions,
) {
  const isReplaced = (module: string) => group.some(({ release }) => release.name === module);
  const stores = group.flatMap((activation) => [...activation.stores.values()]);
  // A page has one address, so of the views that have a router, one can be tried.
  const routed = live
    .mounted()
    .flatMap((region) => region.views())
    .filter((view) => isReplaced(view.module) && view.wasSelected && view.region.routing?.hasRouter(view));
  const visited = routed.find((view) => view.isSelected) ?? routed[0];
  const atAddress = (action: () => void) =>
    visited ? visited.region.routing?.visit(visited, action) : action();
  const backstage = createBackstage(
    element,
    group.flatMap(({ remote }) => remote.sheet ?? []),
  );
  const regions = createRegionManager(
    createBatch(),
    { isPending: () => false, finished: Promise.resolve() },
    copyRegion,
  );
  const screen: Screen = { surfaces: new Map(), container: backstage.container, crashed };
  // What the page itself has yet to render must not count as the trial's doing.
  drain(trials);
  const shield = shieldPage(backstage.contains);
  const requests = watchRequests();
  const undos: (() => void)[] = [];
  const endings: (() => void)[] = [];
  const steps = new Set<unknown>();
  let failure: ModuleError | undefined;
  let isMuted = false;

  function fail({ release, scope }: Activation, cause: unknown) {
    failure ??= new ModuleError(release, 'render', cause, scope.owner.uses);
  }

  function crashed({ owner, view }: Surface, error: unknown) {
    const activation = group.find(({ scope }) => scope.owner === owner);
    if (activation && !(view && isExcused(view))) fail(activation, error);
  }

  /** It gets the documents, the selection and the context of the page's region, and renders the views that the user has seen. */
  function copyRegion(region: HostedRegion) {
    const original = findRegionIn(live, region);
    const views = original?.views() ?? [];
    const seen = new Set(
      views.flatMap((view) =>
        view.wasSelected && (view === visited || !routed.includes(view)) ? view.key : [],
      ),
    );
    const isTaken = views.some((view) => view.isSelected && !isReplaced(view.module));
    region.routing = original?.routing && {
      ...original.routing,
      notFound: null,
      extra: null,
      wrap: (_, content) => content,
    };
    region.setContext(original?.getContext());
    region.inherit(views.filter((view) => isReplaced(view.module)));
    region.subscribe(() => {
      for (const view of region.views())
        view.wasSelected = seen.has(view.key) || (view.isSelected && (region.showsAll() || !isTaken));
    });
  }

  function offer(source: ViewSource) {
    const { manager, name } = source.region;
    if (manager === live) source.region.assertFree(source.definition.id, isReplaced);
    // Removing a view ends its registration, which here must be the copy alone.
    const end = (manager === live ? regions.region(name) : source.region).register({
      ...source,
      release: () => endOnce(),
    });
    let isOver = false;
    const endOnce = () => void (isOver || ((isOver = true), end()));
    endings.push(endOnce);
    return endOnce;
  }

  function join(activation: Activation): Trial {
    return {
      get isMuted() {
        return isMuted;
      },
      offer,
      findRegion: (name) =>
        [regions, live].map((manager) => manager.region(name)).find((region) => region.isMounted()),
      include(step) {
        const done = (error?: unknown) => (
          steps.delete(step),
          error === undefined || fail(activation, error)
        );
        try {
          const result = step() as Promise<unknown> | undefined;
          if (typeof result?.then === 'function' && steps.add(step)) result.then(() => done(), done);
        } catch (error) {
          done(error);
        }
      },
    };
  }

  /** Rendered by each region of the page. One inside a view that is being replaced is left to that view's heir. */
  function Place(props: RegionProps) {
    const outer = usePlacement();
    const placement = useMemo(
      () => ({ ...outer, screen, manager: regions, behaviours: [], surface: undefined }),
      [outer],
    );
    const name = regionName(props.name);
    if (outer.manager.region(name) !== live.region(name) || [...regions.region(name).targets()].length === 0)
      return null;
    for (let { surface } = outer; surface; surface = surface.parent)
      if (isReplaced(surface.owner.name)) return null;
    return createPortal(
      <Guard onError={(error) => fail(group[0] as Activation, error)}>
        <PlacementContext value={placement}>
          <Region {...props} onContextChange={undefined} />
        </PlacementContext>
      </Guard>,
      backstage.container,
    );
  }

  /** Runs a step in which views mount or unmount. What they write to the staged stores is taken back at the end. */
  function mute(action: () => void) {
    isMuted = true;
    try {
      // A command that a view runs as it mounts must not hold up its own release.
      atAddress(() =>
        undos.push(
          recordWrites(stores, () => holds.skip(() => shield.during(() => requests.during(action)))),
        ),
      );
    } finally {
      isMuted = false;
    }
  }

  for (const activation of group) activation.scope.owner.trial = join(activation);
  mute(() => {
    for (const activation of group)
      for (const source of [...(activation.scope.owner.sources ?? [])])
        activation.scope.owner.trial?.include(() => offer(source));
    trials.setState({ Place });
    drain(trials);
  });

  // A lazy part mounts in a task of React's choosing. Its effects are still to run when its elements appear.
  const observer = new MutationObserver(() => mute(() => drain(trials)));
  observer.observe(backstage.container, { subtree: true, childList: true });

  return {
    regions,
    surfaces: screen.surfaces,
    park: backstage.park,
    /** Has the views show what has changed in their stores. */
    update: () => atAddress(() => drain(trials)),
    getFailure: () => failure,
    hasSteps: () => steps.size > 0,
    isBusy: requests.isBusy,
    close() {
      observer.disconnect();
      shield.beginClosing();
      mute(() => {
        flushSync(() => listSurfaces(screen.surfaces).forEach((surface) => surface.empty?.()));
        flushSync(() => trials.setState({ Place: undefined }));
        for (const end of endings.toReversed()) end();
      });
      for (const undo of undos.toReversed()) undo();
      requests.stop();
      shield.stop();
      backstage.remove();
      for (const { scope } of group) scope.owner.trial = undefined;
    },
  };
}
export type OpenTrial = ReturnType<typeof openTrial>;

/** Keeps what an adapter throws, or waits for, away from the page. */
class Guard extends Component<{ onError(error: unknown): void; readonly children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown) {
    this.props.onError(error);
  }

  override render() {
    return !this.state.hasFailed && <Suspense>{this.props.children}</Suspense>;
  }
}
