import { overlayRegion, type ModuleDefinition, type Modules } from '@mullion/infrastructure';
import {
  createRuntime,
  defaultAdapters,
  PlacementContext,
  type Placement,
} from '@mullion/infrastructure/hosting';
import { Region } from '@mullion/infrastructure/react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

interface Options extends Pick<Placement, 'adapters' | 'behaviours'> {
  readonly settings: Record<string, unknown>;
  readonly shell: ReactNode;
}

/** The least that runs an application's source: no loader, no manifest checks, no isolation, no upgrades. */
export function createPeerHost({ settings, shell, adapters, behaviours }: Options) {
  let isStarting = true;
  let finish = () => {};
  const runtime = createRuntime({
    site: () => 'peer',
    startup: { isPending: () => isStarting, finished: new Promise((done) => (finish = done)) },
    modules: { list: () => [], get: () => undefined, subscribe: () => () => {} } as unknown as Modules,
    loadProviders: async () => {},
    notify: () => () => {},
  });

  function open(name: string) {
    const staged = runtime.stage({ name, rank: 0, settings, uses: new Set(), peers: [], log: console.error });
    staged.scope.apply();
    staged.scope.confirm();
    return staged;
  }

  /** Runs the module that a file exports. Those of the applications are all synchronous. */
  function run(name: string, exports: object) {
    const [definition] = Object.values(exports) as ModuleDefinition[];
    const { context } = open(name);
    runtime.batch.run(() => {
      definition?.register?.(context);
      definition?.activate?.(context);
    });
  }

  const { scope, context } = open('shell');
  const placement = {
    scope,
    adapters: { ...defaultAdapters, ...adapters },
    behaviours,
    holds: runtime.holds,
    screen: { surfaces: new Map(), crashed: console.error },
    manager: runtime.regions,
    getContext: () => context,
  };

  return {
    run,
    show: () =>
      flushSync(() =>
        createRoot(document.getElementById('root') as Element).render(
          <PlacementContext value={placement}>
            {shell}
            <Region name={overlayRegion} kind="list" />
          </PlacementContext>,
        ),
      ),
    finishStartup() {
      isStarting = false;
      finish();
    },
    regions: context.regions,
    batch: runtime.batch.run,
  };
}
