import type { Candidate } from '../catalogs/plan.ts';
import type { Slot } from './slot.ts';

/** The releases worth trying, best first. None is if the best that can run is already running. */
export function listCandidates(slot: Slot): Candidate[] {
  const { plan, running, broken, previous } = slot;
  if (plan.refusal) return [];
  const works = running && !running.crash;
  // A release that works gives way to the one that is meant to be live, but never to a fallback.
  const all = works ? plan.releases : [...plan.releases, previous ?? [], plan.fallback ?? []].flat();
  const candidates = new Map<string, Candidate>();
  for (const release of all) {
    if (works && isSame(release, running.release)) break;
    if ((broken.get(release.signature)?.until ?? 0) < Date.now()) candidates.set(release.signature, release);
  }
  return [...candidates.values()];
}

export const isSame = (a: Candidate, b: Candidate) => a.signature === b.signature && a.module === b.module;
