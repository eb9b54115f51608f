import type { Batch } from '../lifetime/create-batch.ts';
import { createEmitter } from '../lifetime/create-emitter.ts';
import type { HostedRegion, RegionManager, Startup } from '../modules/hosted.ts';
import { createNavigation } from '../navigation/create-navigation.ts';
import { createRegion } from './create-region.ts';

export function createRegionManager(batch: Batch, startup: Startup): RegionManager {
  const regions = new Map<string, HostedRegion>();

  const manager: RegionManager = {
    mounts: createEmitter(),
    mounted: () => [...regions.values()].filter((region) => region.isMounted()),
    createScoped: (parent) => Object.assign(createRegionManager(batch, startup), { parent }),
    region(name) {
      const { parent } = manager;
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
