// Each module has a file of the steps that commands took with it. It says who took them, and spares a rollback the
// search through history/. It is written after the manifest and never by 1.0.0, so a reader must expect gaps.
import { checkEntries } from '@mullion/manifest/internal';
import { setTimeout } from 'node:timers/promises';
import pMap from 'p-map';
import * as v from 'valibot';
import { concurrency, type Storage, type StoredFile } from '../../storage/storage.ts';
import type { ManifestDocument } from '../manifest/manifest-file.ts';
import { listAdjustments, logAdjustments } from './adjustments.ts';
import { listSteps, type Step } from './steps.ts';

export interface Author {
  readonly by?: string;
  readonly note?: string;
}

const text = v.optional(v.string());
const entry = v.optional(v.custom((value) => checkEntries([value]).entries.length === 1));
const logSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.looseObject({
    formatVersion: v.literal(1),
    steps: v.array(
      v.looseObject({
        name: v.string(),
        revision: v.number(),
        before: entry,
        after: entry,
        place: v.optional(v.number()),
        time: text,
        command: text,
        by: text,
        note: text,
        isForward: v.optional(v.boolean()),
      }),
    ),
  }),
);

/** No site serves a name that starts with a dot, and these files name people. */
const logPath = (name: string) => `.log/${encodeURIComponent(name).slice(0, 200)}.json`;

function parse(stored: StoredFile | undefined): Step[] | undefined {
  const result = v.safeParse(logSchema, stored?.bytes.toString() ?? '{"formatVersion":1,"steps":[]}');
  return result.success ? (result.output.steps as Step[]) : undefined;
}

/** Oldest first. */
export async function readLog(storage: Storage, name: string): Promise<Step[]> {
  // On some disks, two names that differ in case have one file.
  return (parse(await storage.read(logPath(name))) ?? []).filter((step) => step.name === name);
}

async function append(storage: Storage, step: Step): Promise<void> {
  const path = logPath(step.name);
  for (let attempt = 0; attempt < 20; attempt++) {
    const stored = await storage.read(path);
    const earlier = parse(stored);
    if (!earlier) throw new Error(`${path} is damaged, or of a newer Mullion.`);
    // A write whose answer was lost may have landed.
    const others = earlier.filter(({ revision, time }) => revision !== step.revision || time !== step.time);
    const lines = [...others, step]
      .sort((a, b) => a.revision - b.revision)
      .map((each) => JSON.stringify(each));
    const bytes = Buffer.from(`{"formatVersion":1,"steps":[\n${lines.join(',\n')}\n]}\n`);
    if (await storage.writeIf(path, bytes, stored?.tag)) return;
    await setTimeout(Math.random() * 100);
  }
  throw new Error(`${path} keeps changing.`);
}

/** Logs a change that has been made. So a failure is only a warning, which this gives. */
export async function logChanges(
  storage: Storage,
  from: ManifestDocument,
  to: ManifestDocument & { readonly revision: number },
  { command, by, note, isForward }: Pick<Step, 'command' | 'by' | 'note' | 'isForward'>,
): Promise<string[]> {
  const time = new Date().toISOString();
  const steps = listSteps(from, to, to.revision);
  const adjustments = listAdjustments(from, to, to.revision).map((each) => ({ ...each, time, by, note }));
  return Promise.all([
    pMap(steps, (step) => append(storage, { ...step, time, command, by, note, isForward }), { concurrency }),
    logAdjustments(storage, adjustments),
  ]).then(
    () => [],
    ({ message }: Error) => [`The change is made, but 'mullion history' will not say by whom: ${message}`],
  );
}
