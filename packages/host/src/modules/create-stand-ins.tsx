import type { Logger, ViewContent, ViewContext } from '@mullion/infrastructure';
import {
  Failure,
  noticeRegion,
  type Runtime,
  type StagedScope,
  type Startup,
} from '@mullion/infrastructure/hosting';
import { useViewContext } from '@mullion/infrastructure/react';
import { useSyncExternalStore } from 'react';
import { Loading, useIsAfter } from '../notices/loading.tsx';
import { createPlainOwner } from './create-plain-owner.ts';
import type { Registry } from './create-registry.ts';
import { getError, getRelease, type ModuleState } from './module-state.ts';

interface StandInOptions {
  readonly runtime: Runtime;
  readonly registry: Registry;
  readonly startup: Startup;
  readonly logger: Logger;
  retry(name: string): Promise<void>;
}

interface StandIn {
  readonly scope: StagedScope;
  readonly signature: string;
  /** Not before the first failure, so that a page with many modules doesn't render a notice for each. */
  addNotice?(): void;
}

/**
 * Holds the places of each module that is not running: its declared views, or else a line in the notice
 * area if it has failed. Choosing one of the views loads the module, whose own then take them over.
 */
export function createStandIns({ runtime, registry, startup, logger, retry }: StandInOptions) {
  const standIns = new Map<string, StandIn>();

  /** The failure to show. While a fallback loads there is none, unless that too keeps the user waiting. */
  function useError(name: string) {
    const state = useSyncExternalStore(registry.subscribe, () => registry.get(name));
    const error = state && getError(state);
    const isOverdue = useIsAfter(1000, error?.isLate);
    return state?.has.kind === 'failure' || isOverdue ? error : undefined;
  }

  function Status({ name, title }: { readonly name: string; readonly title?: string }) {
    const error = useError(name);
    const isLoading = useSyncExternalStore(
      registry.subscribe,
      () => registry.get(name)?.task.goal !== undefined,
    );
    if (!error) return <Loading isUnderWay={isLoading} holdsPlace />;
    return (
      <Failure
        title="{module} could not be loaded."
        module={name}
        viewTitle={title}
        reason={error.reason}
        retry={() => retry(name)}
      />
    );
  }

  function create({ plan }: ModuleState, signature: string) {
    const { name, load, releases } = plan;
    const places = releases[0]?.views ?? [];
    const owner = createPlainOwner(name, logger, () => registry.get(name)?.plan.rank ?? 0);
    const { scope, context } = runtime.stage(owner);
    const { regions } = context;
    const request = () => void registry.ensure(name).catch(() => {});

    const Place = () => <Status name={name} title={useViewContext().view.title} />;
    const createPlace = ({ view }: ViewContext): ViewContent => ({
      view: Place,
      onNavigatedTo: request,
      // During start-up a tab may be active only because the tabs before it are still on their way.
      onActiveChange: () => startup.finished.then(() => view.isActive && request()),
    });

    function Notice() {
      const hasPlace = useSyncExternalStore(regions.subscribe, () =>
        places.some(({ region }) => regions.has(region)),
      );
      return useError(name) && !hasPlace && <Status name={name} />;
    }

    const standIn: StandIn = {
      scope,
      signature,
      addNotice() {
        standIn.addNotice = undefined;
        regions.add(noticeRegion, { id: `module:${name}`, view: Notice });
      },
    };
    standIns.set(name, standIn);
    scope.apply();
    scope.confirm();
    for (const { region, id, title, order, path } of places)
      scope.guard('catalog', () =>
        regions.add(region, { id, title, order, path, passive: load !== 'startup', create: createPlace }),
      );
  }

  registry.subscribe(({ plan: { name } }) => {
    const state = registry.get(name);
    const places = state?.plan.releases[0]?.views ?? [];
    const hasFailed = state && getError(state);
    const isNeeded =
      state && !getRelease(state) && state.demand !== 'unloaded' && (places.length > 0 || hasFailed);
    const signature = isNeeded ? JSON.stringify([state.plan.load, places]) : undefined;
    runtime.batch.run(() => {
      if (signature !== standIns.get(name)?.signature) {
        standIns.get(name)?.scope.dispose();
        standIns.delete(name);
        if (state && signature) create(state, signature);
      }
      if (hasFailed) standIns.get(name)?.addNotice?.();
    });
  });

  return { getScope: (name: string) => standIns.get(name)?.scope };
}
export type StandIns = ReturnType<typeof createStandIns>;
