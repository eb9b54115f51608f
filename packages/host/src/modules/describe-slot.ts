import type { ModuleInfo } from '@mullion/infrastructure';
import type { Slot } from './slot.ts';

export function describeSlot({ plan, running, attempt, error, loadTime }: Slot): ModuleInfo {
  const release = running?.release ?? plan.releases[0];
  return {
    name: plan.name,
    state: running ? 'ready' : attempt ? 'loading' : error ? 'failed' : 'unloaded',
    load: plan.load,
    version: release?.version,
    url: running?.remote.url,
    dependsOn: release?.dependsOn ?? [],
    loadTime,
    error,
  };
}
