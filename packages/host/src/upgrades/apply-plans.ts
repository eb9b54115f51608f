import type { Candidate, Plan } from '../catalogs/plan.ts';
import type { ModuleManager } from '../modules/create-module-manager.ts';
import { findConsumers } from '../modules/find-consumers.ts';
import { isSame, listCandidates } from '../modules/list-candidates.ts';
import { showStandIn } from '../modules/show-stand-in.tsx';
import type { Slot } from '../modules/slot.ts';
import { whenQuiet } from './when-quiet.ts';

/** Brings the modules that the page already knows in line with the catalogs: removes, upgrades, rolls back. */
export function applyPlans(
  manager: ModuleManager,
  plans: ReadonlyMap<string, Plan>,
  offerReload: () => void,
): void {
  const { lifecycle } = manager;
  const optsOut = ({ running }: Slot) => running?.remote.definition.liveUpgrade === false && !running.crash;

  function remove(slot: Slot) {
    if (optsOut(slot)) return offerReload();
    if (slot.removal) return;
    const { signal } = (slot.removal = new AbortController());
    void whenQuiet(lifecycle, [slot.plan.name], signal).then(() => signal.aborted || manager.remove(slot));
  }

  // All plans are in place before any module acts on its own, as it may look at its dependencies'.
  const changed = new Set<Slot>();
  for (const [name, slot] of lifecycle.slots) {
    const plan = plans.get(name);
    if (!plan) continue;
    slot.removal?.abort();
    slot.removal = undefined;
    if (plan === slot.plan) continue;
    if (!isUnchanged(plan, slot.plan)) changed.add(slot);
    slot.plan = plan;
  }

  for (const [name, slot] of [...lifecycle.slots]) {
    if (!plans.has(name)) {
      remove(slot);
      continue;
    }
    if (changed.has(slot)) forgetUnlisted(slot);
    showStandIn(lifecycle, slot);
    if (!slot.wanted || (slot.attempt && !changed.has(slot))) continue;
    // Its consumers would be activated again with it.
    const isPinned = () =>
      slot.running && [slot.running, ...findConsumers(lifecycle, slot)].some((one) => optsOut(one.slot));
    if (listCandidates(slot).some((next) => isPinned() || wouldMix(slot, next))) offerReload();
    else manager.advance(slot);
  }
}

function isUnchanged(a: Plan, b: Plan) {
  return (
    a.refusal?.message === b.refusal?.message &&
    a.fallback?.signature === b.fallback?.signature &&
    a.releases.length === b.releases.length &&
    a.releases.every((release, index) => b.releases[index] && isSame(release, b.releases[index]))
  );
}

/** A release that was taken out of the manifest gets a new chance if it is ever put back. */
function forgetUnlisted(slot: Slot) {
  const { plan, broken, running } = slot;
  const listed = [...plan.releases, plan.fallback].map((release) =>
    release?.module ? undefined : release?.signature,
  );
  for (const signature of broken.keys()) if (!listed.includes(signature)) broken.delete(signature);
  if (running && !running.crash && plan.releases[0] && isSame(running.release, plan.releases[0]))
    slot.error = undefined;
}

/** Two builds of a foreign remote under one container name would run each other's chunks. */
function wouldMix({ running }: Slot, next: Candidate) {
  if (!running?.remote.foreignName || running.crash) return false;
  const isSameBuild = (['entry', 'integrity', 'version'] as const).every(
    (field) => next[field] === running.release[field],
  );
  return !isSameBuild && (next.container ?? running.remote.foreignName) === running.remote.foreignName;
}
