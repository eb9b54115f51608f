// All that a monitor remembers, in the shape that its file has. Times are milliseconds since the epoch.
import * as v from 'valibot';

export const caps = { releases: 10, steps: 20, errors: 20, points: 60 };

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const time = count;

const tallySchema = v.object({
  step: v.string(),
  browsers: count,
  failed: count,
  /** For the chart: a time, and the two counts as they stood then. */
  points: v.array(v.tuple([time, count, count])),
});

const errorSchema = v.object({
  phase: v.string(),
  message: v.string(),
  stack: v.string(),
  count,
  lastSeen: time,
});

const releaseSchema = v.object({
  version: v.string(),
  tallies: v.array(tallySchema),
  /** The one seen last comes last. */
  errors: v.array(errorSchema),
});

const stepSchema = v.object({
  step: v.string(),
  /** The versions that it compares. */
  live: v.string(),
  canary: v.string(),
  percent: v.number(),
  /** Absent while it lasts. */
  endedAt: v.optional(time),
});

const moduleSchema = v.object({
  name: v.string(),
  /** The live version, when the module was last listed. */
  live: v.string(),
  removedAt: v.optional(time),
  /** In both lists, the one listed last comes last. The empty step is not among the steps. */
  releases: v.array(releaseSchema),
  steps: v.array(stepSchema),
});

const droppedSchema = v.object({
  malformed: count,
  oversized: count,
  unlisted: count,
  capped: count,
  /** Not known to be listed, at a time when the site could not be asked. */
  unchecked: count,
});

export const ledgerSchema = v.object({ modules: v.array(moduleSchema), dropped: droppedSchema });

export type Tally = v.InferOutput<typeof tallySchema>;
export type Point = Tally['points'][number];
export type ErrorRecord = v.InferOutput<typeof errorSchema>;
export type ReleaseRecord = v.InferOutput<typeof releaseSchema>;
export type StepRecord = v.InferOutput<typeof stepSchema>;
export type ModuleRecord = v.InferOutput<typeof moduleSchema>;
export type DropReason = keyof v.InferOutput<typeof droppedSchema>;

export interface Ledger {
  readonly modules: Map<string, ModuleRecord>;
  readonly dropped: Record<DropReason, number>;
  /** Whatever changes the rest clears this. */
  isSaved: boolean;
}

export function createLedger(stored?: v.InferOutput<typeof ledgerSchema>): Ledger {
  return {
    modules: new Map(stored?.modules.map((module) => [module.name, module])),
    dropped: stored?.dropped ?? { malformed: 0, oversized: 0, unlisted: 0, capped: 0, unchecked: 0 },
    isSaved: false,
  };
}
