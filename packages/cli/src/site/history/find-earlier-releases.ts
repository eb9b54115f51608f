import type { ModuleEntry, Release } from '@mullion/manifest';
import { identify } from '../manifest/entries.ts';
import { findTakenBack, type Step } from './steps.ts';

/** After so many that are gone, the search is given up: older releases have been pruned too, and `--to` can name any. */
const mostMisses = 5;

interface Search {
  /** The entry as it is, and the steps that led to it. */
  readonly entry: ModuleEntry;
  readonly steps: AsyncIterable<Step>;
  isUsable(release: Release): Promise<boolean>;
}

/** The good releases before `start`, latest first: the fallback that it last had while it was live, and so on. */
export async function findEarlierReleases(
  start: Release,
  count: number,
  { entry, steps, isUsable }: Search,
): Promise<Release[]> {
  const found: Release[] = [];
  const passed = new Set([start, entry].map(identify));
  /** Only what last became of a release counts, as one that was taken back may have returned. */
  const judged = new Set<string | undefined>();
  let current = identify(start);
  let misses = 0;

  async function visit(listed: ModuleEntry | undefined) {
    if (!listed || identify(listed) !== current) return;
    const { fallback } = listed;
    if (!fallback) return;
    current = identify(fallback);
    if (passed.has(current)) return;
    passed.add(current);
    if (await isUsable(fallback)) found.push(fallback);
    else misses++;
  }
  const isOver = () => found.length >= count || misses >= mostMisses;

  await visit(entry);
  if (isOver()) return found;
  for await (const step of steps) {
    // The release that a module was added with has none before it.
    if (!step.before && identify(step.after) === current && !step.after?.fallback) break;
    const left = identify(step.before);
    if (!judged.has(left) && findTakenBack(step) === step.before) passed.add(left);
    judged.add(left);
    await visit(step.before);
    if (isOver()) break;
  }
  return found;
}

/** The step that took a release back, if that is what last became of it. */
export async function findWithdrawal(
  release: Release,
  steps: AsyncIterable<Step>,
): Promise<Step | undefined> {
  for await (const step of steps) {
    if (identify(findTakenBack(step)) === identify(release)) return step;
    if (identify(step.before) === identify(release)) return;
  }
}

export function describeWithdrawal({ time, by, note }: Step): string {
  return ['was rolled back', time && `on ${time.slice(0, 10)}`, by && `by ${by}`, note && `(${note})`]
    .filter(Boolean)
    .join(' ');
}
