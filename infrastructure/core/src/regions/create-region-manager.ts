import type { Batch } from '../lifetime/create-batch.ts';
import { createEmitter } from '../lifetime/create-emitter.ts';
import { createNavigation } from '../navigation/create-navigation.ts';
import { createRegion } from './create-region.ts';
import type { HostedRegion, HostedView, RegionManager, Startup } from './hosted.ts';

export function createRegionManager(batch: Batch, startup: Startup, parent?: HostedView): RegionManager {
  const regions = new Map<string, HostedRegion>();

  const manager: RegionManager = {
    parent,
    mounts: createEmitter(),
    mounted: () => [...regions.values()].filter((region) => region.isMounted()),
    createScoped: (view) => createRegionManager(batch, startup, view),
    region(name) {
      // The host's own regions are the same from inside any scope.
      if (parent && name.startsWith('mullion/')) return parent.region.manager.region(name);
      let region = regions.get(name);
      if (!region) {
        const state = createRegion(name, manager, batch, startup);
        regions.set(name, (region = Object.assign(state, createNavigation(state, startup))));
      }
      return region;
    },
  };
  return manager;
}
