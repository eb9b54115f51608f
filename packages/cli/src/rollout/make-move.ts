import type { ModuleEntry } from '@mullion/manifest';
import { planPromotion } from '../site/commands/promote.ts';
import { describeRelease, findEntry, withEntry } from '../site/manifest/entries.ts';
import type { ManifestFile } from '../site/manifest/manifest-file.ts';
import {
  updateManifest,
  type Change,
  type ChangeOptions,
  type Outcome,
} from '../site/manifest/update-manifest.ts';
import type { Storage } from '../storage/storage.ts';
import type { Move } from './choose-move.ts';
import { findInterference } from './find-interference.ts';

/** Makes a move in one conditional write. It changes nothing unless the entry is still as it was judged. */
export function makeMove(
  storage: Storage,
  judged: ModuleEntry,
  move: Exclude<Move, { kind: 'wait' }>,
  { by, note, dryRun, despiteFreeze }: ChangeOptions,
): Promise<Outcome> {
  async function plan(file: ManifestFile): Promise<Change> {
    const entry = findEntry(file, judged.name);
    if (!entry?.canary || findInterference(judged, entry) || entry.canary.percent !== judged.canary?.percent)
      return { message: 'The canary has just been changed.' };
    const { canary } = entry;
    const label = `the canary ${entry.name} ${describeRelease(canary)}`;
    switch (move.kind) {
      case 'raise':
        return {
          next: withEntry(file, { ...entry, canary: { ...canary, percent: move.percent } }),
          message: `Raised ${label} from ${canary.percent} % to ${move.percent} %.`,
        };
      case 'promote':
        return planPromotion(storage, file, entry, canary);
      case 'roll-back':
        return {
          next: withEntry(file, { ...entry, canary: undefined }),
          message: `Took back ${label}. Everyone gets ${describeRelease(entry)}.`,
        };
    }
  }
  const figures = `At ${judged.canary?.percent} %: ${move.reason}`;
  return updateManifest(storage, plan, {
    command: 'rollout',
    by,
    dryRun,
    despiteFreeze: despiteFreeze || move.kind === 'roll-back',
    note: note ? `${note} (${figures})` : figures,
  });
}
