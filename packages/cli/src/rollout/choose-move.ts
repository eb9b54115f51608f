import { stepOf } from '@mullion/manifest/internal';
import type { Health, ReleaseHealth } from '../health/health.ts';
import { judge } from '../health/judge.ts';

export interface Plan {
  /** Rising percentages, between 0 and 100. */
  readonly steps: readonly number[];
  /** The least time at each step, in milliseconds. */
  readonly minTime: number;
  /** In percentage points. */
  readonly tolerance: number;
}

/** Where a rollout stands. `live` and `canary` are versions. */
export interface Position {
  readonly name: string;
  readonly live: string;
  readonly canary: string;
  readonly percent: number;
}

export type Move = { readonly reason: string } & (
  | { readonly kind: 'wait' }
  | { readonly kind: 'promote' | 'roll-back' }
  | { readonly kind: 'raise'; readonly percent: number }
);

/** The canary's most frequent error that the live release has not shown, or else its most frequent. */
function describeCulprit(canary: ReleaseHealth | undefined, live: ReleaseHealth | undefined) {
  const known = new Set(live?.errors.map(({ message }) => message));
  const error = canary?.errors.find(({ message }) => !known.has(message)) ?? canary?.errors[0];
  return error
    ? ` Its error${error.source ? ` at ${error.source}` : ''}: ${JSON.stringify(error.message)}`
    : '';
}

/** What to do next with a canary that has had its percentage for `age` milliseconds. */
export function chooseMove(plan: Plan, position: Position, age: number, health: Health): Move {
  const { releases, uptime = age } = health;
  const { name, percent } = position;
  const next = plan.steps.find((step) => step > percent);
  if (percent === 0 && next) return { kind: 'raise', percent: next, reason: 'No browser had the canary.' };

  const step = stepOf({ version: position.canary, percent });
  const [canary, live] = [position.canary, position.live].map((version) =>
    releases.find((release) => release.name === name && release.version === version),
  );
  const countsOf = (release?: ReleaseHealth) =>
    release?.steps.find((each) => each.step === step) ?? { browsers: 0, failed: 0 };
  const { verdict, reason } = judge({
    canary: countsOf(canary),
    live: countsOf(live),
    percent,
    tolerance: plan.tolerance,
    // One more for the percentage that it was published with, which a second run could no longer see.
    steps: plan.steps.length + 1,
  });

  if (verdict === 'worse') return { kind: 'roll-back', reason: reason + describeCulprit(canary, live) };
  if (verdict === 'undecided') return { kind: 'wait', reason };
  if (age < plan.minTime)
    return { kind: 'wait', reason: `${reason} The step has not yet lasted --min-time.` };
  // Counts from before an outage lack the failures that came during it.
  if (uptime < plan.minTime)
    return { kind: 'wait', reason: `${reason} The monitor has not yet run for --min-time.` };
  return next ? { kind: 'raise', percent: next, reason } : { kind: 'promote', reason };
}
