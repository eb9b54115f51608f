import { MullionError, type RegionToken } from '@mullion/infrastructure';
import {
  regionName,
  useHostText,
  type EarlyBehaviour,
  type HostedRegion,
  type HostedView,
} from '@mullion/infrastructure/hosting';
import type { RegionBehaviour } from '@mullion/infrastructure/react';
import { useLayoutEffect, useSyncExternalStore, type ComponentType } from 'react';
import { createStore } from 'zustand/vanilla';
import { readBaseTag } from '../catalogs/get-base.ts';
import { shareHistory } from '../platform/share-history.ts';
import { claimOf } from './claims.ts';
import { createRouter, type Router } from './create-router.ts';
import { Freezer } from './freezer.tsx';
import { NotFound, type NotFoundProps } from './not-found.tsx';
import { basePathOf } from './paths.ts';

export interface RouteOptions {
  /** Shown in the region while no view owns the address. */
  readonly notFound?: ComponentType<NotFoundProps>;
  /** The shell has a router and pages of its own. They get `/`, and each path that no view owns. */
  readonly shellHasRouter?: boolean;
}

const noBox = { display: 'contents' };

/**
 * A region behaviour that gives each view of one region a real path, such as `/orders`, and all below it. A view may
 * have a router of its own, with `view.basePath` as its base. A page has one address, so call this once.
 */
export function routeByPath(region: RegionToken | string, options: RouteOptions = {}): RegionBehaviour {
  const root = readBaseTag() ?? '/';
  // Now, as a module may make its router as soon as it is loaded.
  const shared = shareHistory();
  const lost = createStore(() => false);
  const placed = createStore(() => false);
  const { notFound: Content = NotFound, shellHasRouter = false } = options;
  let hosted: HostedRegion | undefined;
  let router: Router | undefined;

  const isRouted = (other: { name: string }) => other.name === regionName(region);
  const mustFreeze = (view: HostedView) => router?.mustFreeze(view) ?? false;
  const onThawed = (view: HostedView) => router?.retell(view);

  function Lost({ isInAdapter = false }) {
    useLayoutEffect(() => {
      if (!isInAdapter) return;
      placed.setState(true);
      return () => placed.setState(false);
    }, [isInAdapter]);
    const isPlaced = useSyncExternalStore(placed.subscribe, placed.getState);
    const isLost = useSyncExternalStore(lost.subscribe, lost.getState) && isPlaced === isInAdapter;
    const title = useHostText()('Page not found');
    useLayoutEffect(() => void (isLost && router?.setTitle(title)), [isLost, title]);
    return (
      isLost && (
        <div className="mullion-not-found" style={noBox}>
          <Content home={root} />
        </div>
      )
    );
  }

  function prepare(next: HostedRegion) {
    if (!isRouted(next) || next.manager.parent) return;
    hosted = next;
    next.routing ??= {
      basePathOf: (source) => basePathOf(claimOf(source), root),
      hasRouter: (view) => router?.hasRouter(view) ?? false,
      wrap: (view, content) => (
        <Freezer view={view} mustFreeze={mustFreeze} onThawed={onThawed}>
          {content}
        </Freezer>
      ),
      notFound: <Lost isInAdapter />,
      extra: <Lost />,
    };
  }

  const behaviour: RegionBehaviour = (bound, context) => {
    if (!isRouted(bound) || bound.isScoped) return;
    if (!hosted || hosted.showsAll()) {
      const advice = hosted
        ? 'Give the region a kind that shows one view at a time.'
        : "Put it into 'regionBehaviours' as it is.";
      throw new MullionError('CANNOT_ROUTE', `routeByPath can't route '${bound.name}'. ${advice}`);
    }
    const lifetime = new AbortController();
    router = createRouter({
      region: hosted,
      context,
      shared,
      root,
      shellHasRouter,
      signal: lifetime.signal,
      setNotFound: lost.setState,
    });
    return () => lifetime.abort();
  };
  return Object.assign(behaviour, { prepare } satisfies EarlyBehaviour);
}
