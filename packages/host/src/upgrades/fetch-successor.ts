import { fetchRelease, type Trial } from '../modules/fetch-release.ts';
import { isSame } from '../modules/list-candidates.ts';
import { loadDependencies } from '../modules/load-dependencies.ts';
import type { Lifecycle } from '../modules/slot.ts';
import { verifyChunks } from './verify-chunks.ts';

/**
 * The release that a running module is meant to move to, if there is one and it can be had. When a
 * provider and its consumer change their contract together, neither new release works with the other's old one.
 */
export async function fetchSuccessor(lifecycle: Lifecycle, name: string, trial: Trial) {
  const slot = lifecycle.slots.get(name);
  const release = slot?.plan.releases[0];
  if (!slot?.running || !release || slot.plan.refusal || isSame(release, slot.running.release)) return;
  const { definition, foreignName } = slot.running.remote;
  if (definition.liveUpgrade === false || foreignName) return;
  try {
    const [remote] = await Promise.all([
      fetchRelease(lifecycle, slot, release, trial),
      loadDependencies(lifecycle, slot, release),
    ]);
    await verifyChunks(release, remote, trial);
    return { slot, release, remote };
  } catch {
    // The module's own attempt at this release reports why.
    return undefined;
  }
}
