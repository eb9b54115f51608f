import type { Release } from '@mullion/manifest';
import { identify } from '../manifest/entries.ts';
import { findTakenBack, type Step } from './steps.ts';

/** The release that a step has published or promoted. A rollback publishes none, whichever way it goes. */
function findPublished(step: Step): Release | undefined {
  const { before, after, command } = step;
  const isNew = identify(before) !== identify(after);
  return isNew && command !== 'rollback' && !findTakenBack(step) ? after : undefined;
}

/** Whether these steps, newest first, show that `release` was last published after `other`. Versions have no order. */
export async function isLater(
  release: Release,
  other: Release,
  steps: AsyncIterable<Step> | Iterable<Step>,
): Promise<boolean> {
  for await (const step of steps) {
    const published = identify(findPublished(step));
    if (published === identify(other)) return false;
    if (published === identify(release)) return true;
  }
  return false;
}
