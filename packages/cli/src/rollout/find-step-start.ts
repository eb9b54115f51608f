import type { ModuleEntry } from '@mullion/manifest';
import { readLog } from '../site/history/change-log.ts';
import { stateOf } from '../site/history/steps.ts';
import type { Storage } from '../storage/storage.ts';

/** When a canary got its percentage. If the log doesn't tell, the step begins now, which can only make it longer. */
export async function findStepStart(storage: Storage, entry: ModuleEntry): Promise<number> {
  const last = (await readLog(storage, entry.name).catch(() => [])).at(-1);
  const time = stateOf(last?.after) === stateOf(entry) ? Date.parse(last?.time ?? '') : NaN;
  return time < Date.now() ? time : Date.now();
}
