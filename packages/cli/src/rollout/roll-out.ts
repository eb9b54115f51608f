import { stepOf } from '@mullion/manifest/internal';
import { setTimeout } from 'node:timers/promises';
import type { HealthSource } from '../health/health-source.ts';
import type { GuardedOptions } from '../site/manifest/assert-expected.ts';
import { findEntry } from '../site/manifest/entries.ts';
import { readManifestFile } from '../site/manifest/manifest-file.ts';
import type { Storage } from '../storage/storage.ts';
import { chooseMove, type Plan, type Position } from './choose-move.ts';
import { findInterference } from './find-interference.ts';
import { findStart } from './find-start.ts';
import { findStepStart } from './find-step-start.ts';
import { makeMove } from './make-move.ts';

export interface RolloutOptions extends Plan, GuardedOptions {
  /** For this whole run, in milliseconds. */
  readonly maxTime: number;
}

export interface RolloutListener {
  /** Hears of each raise. */
  onChange(message: string): void;
  /** Hears at each look what the rollout waits for. */
  onWait(reason: string): void;
}

export interface RolloutResult {
  readonly outcome: 'promoted' | 'rolled-back' | 'undecided';
  readonly name: string;
  readonly version: string;
  /** Whether this run has changed the site. */
  readonly changed: boolean;
  /** Only in a dry run. */
  readonly wouldChange?: boolean;
  readonly message: string;
  readonly warnings: readonly string[];
}

/** A bad canary that can't be taken back needs a person, so a failing write is not tried for hours. */
const writeAttempts = 3;

const clamp = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value));
const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Takes a module's canary through the steps and promotes it, or takes it back. All its state is in the site. */
export async function rollOut(
  storage: Storage,
  name: string,
  readHealth: HealthSource,
  options: RolloutOptions,
  listener: RolloutListener,
): Promise<RolloutResult> {
  const deadline = performance.now() + options.maxTime;
  const timeLeft = () => deadline - performance.now();
  const file = await readManifestFile(storage);
  const first = findEntry(file, name);
  // The job was killed after its last write, or runs twice.
  if (first?.version && first.version === options.expect && !first.canary) {
    const message = `${name} ${first.version} is already live.`;
    return { outcome: 'promoted', name, version: first.version, changed: false, message, warnings: [] };
  }

  const start = findStart(file, name, options);
  let { entry, position } = start;
  let since = await findStepStart(storage, entry);
  let [changed, wouldChange, failedWrites] = [false, options.dryRun ? false : undefined, 0];
  const warnings: string[] = [];
  const end = (outcome: RolloutResult['outcome'], message: string): RolloutResult => ({
    outcome,
    name,
    version: position.canary,
    changed,
    wouldChange,
    message,
    warnings,
  });
  const leave = (why: string) =>
    end('undecided', `The canary ${name} ${position.canary} stays at ${position.percent} %. ${why}`);

  async function readCounts({ canary, percent }: Position) {
    const signal = AbortSignal.timeout(Math.round(clamp(timeLeft(), 3000, 30_000)));
    try {
      const reading = await readHealth(signal, { name, step: stepOf({ version: canary, percent }) });
      if (reading.warning) throw new Error(reading.warning);
      return reading;
    } catch (error) {
      // Pages may not have reached the monitor either, and they take a while to try again.
      since = Date.now();
      throw error;
    }
  }

  /** Looks once, and acts. Gives the result, or else what there is to wait for, if anything. */
  async function look(): Promise<RolloutResult | string | undefined> {
    const current = findEntry(await readManifestFile(storage), name);
    const interference = findInterference(entry, current);
    if (interference || !current?.canary)
      return end('undecided', `The rollout of ${name} ${position.canary} has stopped. ${interference}`);
    const { percent } = current.canary;
    if (percent !== position.percent) since = await findStepStart(storage, current);
    [entry, position] = [current, { ...position, percent }];

    // Before the counts are read, so that they cover all of that time.
    const age = Date.now() - since;
    const move = chooseMove(options, position, age, await readCounts(position));
    if (move.kind === 'wait') return move.reason;

    let written;
    try {
      written = await makeMove(storage, entry, move, options);
    } catch (error) {
      const why = `${move.reason} But the site could not be changed: ${messageOf(error)}`;
      return ++failedWrites < writeAttempts ? why : leave(why);
    }
    failedWrites = 0;
    if (!written.changed && !written.wouldChange) return written.message;
    [changed, wouldChange] = [changed || written.changed, written.wouldChange];
    warnings.push(...written.warnings);
    const message = `${written.message} ${move.reason}`;
    if (move.kind !== 'raise') return end(move.kind === 'promote' ? 'promoted' : 'rolled-back', message);
    if (options.dryRun) return end('undecided', message);

    entry = { ...current, canary: { ...current.canary, percent: move.percent } };
    [position, since] = [{ ...position, percent: move.percent }, Date.now()];
    listener.onChange(message);
  }

  const pause = clamp(options.minTime / 6, 500, 5000);
  for (;;) {
    const seen = await look().catch(messageOf);
    if (typeof seen === 'object') return seen;
    if (seen === undefined) continue;
    if (options.dryRun) return leave(seen);
    if (timeLeft() <= 0) return leave(`--max-time is up; run this again to go on. ${seen}`);
    listener.onWait(`At ${position.percent} %: ${seen}`);
    await setTimeout(clamp(timeLeft(), 0, pause));
  }
}
