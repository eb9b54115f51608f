// A site is frozen if the last event of this log says so. The manifest has no trace of it: pages would warn of an
// unknown field, or restart their modules for a setting, and the note is not for the public.
import * as v from 'valibot';
import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import { createLog } from './create-log.ts';
import { describeFreeze, type Freeze } from './describe-freeze.ts';

export interface FreezeEvent extends Freeze {
  readonly action: 'freeze' | 'unfreeze';
}

const text = v.optional(v.string());
const log = createLog<FreezeEvent>(
  'freezes',
  v.looseObject({
    action: v.picklist(['freeze', 'unfreeze']),
    revision: v.number(),
    time: v.string(),
    by: text,
    note: text,
  }),
);

export const readFreezeLog = log.read;

/** An event that is logged again, for a later revision, takes its own place. */
export const logFreeze = (storage: Storage, event: FreezeEvent) =>
  log.update(storage, (events) => [
    ...events.filter(({ action, time }) => action !== event.action || time !== event.time),
    event,
  ]);

export async function readFreeze(storage: Storage): Promise<Freeze | undefined> {
  const last = (await log.read(storage)).at(-1);
  if (last?.action !== 'freeze') return;
  const { revision, time, by, note } = last;
  return { revision, time, by, note };
}

export async function assertNotFrozen(storage: Storage): Promise<void> {
  const freeze = await readFreeze(storage);
  if (!freeze) return;
  throw new CliError(
    'SITE_FROZEN',
    `${describeFreeze(freeze)}\n  Wait for 'mullion unfreeze', or pass --despite-freeze.`,
  );
}
