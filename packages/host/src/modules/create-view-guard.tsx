import { Failure, type Screen, type Surface } from '@mullion/infrastructure/hosting';
import { useStore } from 'zustand';
import { isChunkError, ModuleError } from '../catalogs/module-error.ts';
import type { Outages } from '../loader/create-outages.ts';
import { Loading } from '../notices/loading.tsx';
import { listSuspended } from '../platform/read-fibers.ts';
import type { UserWatch } from '../work/watch-user.ts';
import type { Activation } from './activation.ts';
import { findMissingService, type ProviderSearch } from './create-provider-search.ts';
import type { Registry } from './create-registry.ts';

interface GuardOptions {
  readonly element: Element;
  readonly surfaces: Screen['surfaces'];
  readonly registry: Registry;
  readonly userWatch: UserWatch;
  readonly providers: ProviderSearch;
  readonly outages: Outages;
  /** Reads the catalogs again. */
  refresh(): Promise<unknown>;
  afterCrash(surface: Surface, error: unknown): void;
}

/** Tells apart why a view threw: the network or a late provider, a release that can't start, or the view's own error. */
export function createViewGuard(options: GuardOptions): Screen {
  const { element, surfaces, registry, providers, userWatch, outages, refresh, afterCrash } = options;
  /** A release's first views, until they have rendered whole. Only their errors count against it. */
  const opening = new Set<Surface>();
  const proven = new WeakSet<Surface['owner']>();
  const observer = new MutationObserver(reviewSoon);
  let review: ReturnType<typeof setTimeout> | undefined;

  /** In a later task, so that what their effects throw still counts. */
  function reviewSoon() {
    review ??= setTimeout(() => {
      review = undefined;
      const suspended = listSuspended(surfaces);
      for (const surface of opening) {
        if (suspended.has(surface) || (surface.hasFailed && surface.element?.isConnected)) continue;
        if (!surface.hasFailed) proven.add(surface.owner);
        opening.delete(surface);
      }
      if (opening.size > 0) observer.observe(element, { subtree: true, childList: true });
      else observer.disconnect();
    });
  }

  function findActivation({ owner }: Surface) {
    const running = registry.getRunning(owner.name);
    return running?.scope.owner === owner ? running : undefined;
  }

  async function blame(surface: Surface, { release, scope, findWayBack }: Activation, cause: unknown) {
    const error = new ModuleError(release, 'render', cause, scope.owner.uses);
    const isFirst = opening.delete(surface);
    const previous = findWayBack?.(surface);
    // A release that has replaced another gives way only where that costs the user nothing.
    const isReleaseAtFault =
      (findWayBack ? previous : isFirst) && (!error.isTemporary || isChunkError(cause));
    if (!isReleaseAtFault || registry.get(release.name)?.has.kind === 'crashed')
      scope.report('render', cause);
    else {
      registry.dispatch(release.name, { type: 'crashed', error, previous });
      // The user sees no error if a fallback takes over.
      await registry.settle(release.name);
    }
    if (findActivation(surface)) afterCrash(surface, cause);
  }

  return {
    surfaces,

    mounted(surface) {
      surface.shownAt = performance.now();
      if (surface.view?.region.name === 'mullion/overlay') userWatch.note({ kind: 'shown', surface });
      // A notice says nothing of whether the release works.
      if (
        !surface.owner.sources ||
        proven.has(surface.owner) ||
        surface.view?.region.name === 'mullion/notices'
      )
        return;
      opening.add(surface);
      reviewSoon();
    },

    crashed(surface, error) {
      const { owner, view } = surface;
      if (view && owner.intercept?.(view, error)) return;
      const activation = findActivation(surface);
      if (!activation) return view?.scope.report('render', error);

      const missing = findMissingService(error);
      const isOver = missing
        ? providers.load(missing.service, owner.name, missing.isProvided)
        : isChunkError(error) && outages.awaitChunk(owner.name, error);
      if (!isOver) return blame(surface, activation, error);
      return isOver.then<unknown>(
        (isWorthAnother) => isWorthAnother || (findActivation(surface) && blame(surface, activation, error)),
      );
    },

    retried(surface, isStuck) {
      if (!findActivation(surface)) return;
      const { name } = surface.owner;
      registry.dispatch(name, { type: isStuck ? 'retried' : 'recovered' });
      // The cause may have been mended by a new release.
      if (!isStuck) void refresh();
    },

    Waiting({ surface: { owner, view } }) {
      const reason = useStore(outages.reasons, (reasons) => reasons.get(owner.name));
      if (reason === undefined) return <Loading isUnderWay />;
      const retry = async () => outages.wake();
      return (
        <Failure
          title="{module} is waiting for the network."
          viewTitle={view?.title}
          module={owner.name}
          reason={reason}
          retry={retry}
        />
      );
    },
  };
}
