import type { ModuleEntry, Release } from '@mullion/manifest';
import { describeRelease, identify } from '../site/manifest/entries.ts';

const isSame = (a: Release | undefined, b: Release | undefined) =>
  identify(a) === identify(b) && a?.version === b?.version && a?.integrity === b?.integrity;

/** What someone else has done that ends a rollout. It goes along with a higher percentage, but undoes no lower one. */
export function findInterference(known: ModuleEntry, entry: ModuleEntry | undefined): string | undefined {
  if (!entry) return 'The module has been removed.';
  if (!isSame(known, entry)) return `The live release is now ${describeRelease(entry)}.`;
  const { canary } = entry;
  if (!canary) return 'The canary has been taken back.';
  if (!isSame(known.canary, canary)) return `The canary is now ${describeRelease(canary)}.`;
  if (entry.enabled === false) return 'The module has been switched off.';
  if (canary.percent < (known.canary?.percent ?? 0) || canary.percent === 100)
    return `The canary has been set to ${canary.percent} %.`;
}
