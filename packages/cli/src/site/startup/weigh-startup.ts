import { versionSchema } from '@mullion/manifest/internal';
import pMap from 'p-map';
import * as v from 'valibot';
import { CliError } from '../../cli-error.ts';
import { concurrency, type Storage } from '../../storage/storage.ts';
import { scriptPathOf } from '../manifest/entries.ts';
import type { ManifestDocument } from '../manifest/manifest-file.ts';
import { pagePath } from '../releases/shell-releases.ts';
import { checkSetting } from '../settings/check-setting.ts';
import { listStartup } from './list-startup.ts';
import { weighRelease } from './weigh-release.ts';

export interface StartupChange {
  /** To a tenth, and negative if start-up gets lighter. */
  readonly addedKb: number;
  /** Empty if that is 0. */
  readonly sentence: string;
}

/** The shell or a module. A visitor gets one of its `paths`: the live release, or the canary. */
interface Part {
  readonly name: string;
  readonly paths: readonly string[];
}

function listParts(document: ManifestDocument): Part[] {
  const version = document.shell?.version;
  return [
    ...(v.is(versionSchema, version) ? [{ name: 'shell', paths: [`shell/${version}/${pagePath}`] }] : []),
    ...listStartup(document).map((entry) => ({
      name: entry.name,
      paths: [entry, entry.canary].flatMap((release) => (release && scriptPathOf(release)) ?? []),
    })),
  ];
}

function except(parts: readonly Part[], others: readonly Part[]): Part[] {
  const known = new Set(others.map((part) => JSON.stringify(part)));
  return parts.filter((part) => !known.has(JSON.stringify(part)));
}

type Weighed = readonly { readonly name: string; readonly bytes: number }[];

/** It reads each release once, and counts the heavier of a live release and its canary. */
function createScale(storage: Storage) {
  const weights = new Map<string, Promise<number>>();
  function weigh(path: string) {
    const weight = weights.get(path) ?? weighRelease(storage, path);
    weights.set(path, weight);
    return weight;
  }
  return (parts: readonly Part[]): Promise<Weighed> =>
    pMap(
      parts,
      async ({ name, paths }) => ({ name, bytes: Math.max(0, ...(await Promise.all(paths.map(weigh)))) }),
      { concurrency },
    );
}

const sum = (parts: Weighed) => parts.reduce((total, { bytes }) => total + bytes, 0);
/** Two builds of the same code differ by a few bytes, which this hides. */
const toKb = (bytes: number) => Math.round(bytes / 100) / 10 || 0;

function describeExcess(parts: Weighed, budget: number): string {
  const heaviest = parts
    .toSorted((a, b) => b.bytes - a.bytes)
    .slice(0, 5)
    .map(({ name, bytes }) => `${name} ${toKb(bytes)} kB`);
  return `${toKb(sum(parts))} kB, and settings.startupBudgetKb allows ${budget} kB. The heaviest: ${heaviest.join(', ')}.`;
}

/**
 * What a change adds to the heaviest start-up that a visitor can get. Throws if it adds something and ends over the
 * budget. Only then, or to say how much is left, does it read releases that both manifests start with.
 */
export async function weighStartup(
  storage: Storage,
  before: ManifestDocument,
  after: ManifestDocument,
): Promise<StartupChange> {
  const weigh = createScale(storage);
  const [earlier, later] = [listParts(before), listParts(after)];
  const addedKb = toKb(sum(await weigh(except(later, earlier))) - sum(await weigh(except(earlier, later))));
  if (addedKb <= 0)
    return { addedKb, sentence: addedKb < 0 ? `This takes ${-addedKb} kB off start-up.` : '' };

  const adds = `This adds ${addedKb} kB to start-up`;
  const setting = after.settings?.startupBudgetKb;
  if (setting === undefined) return { addedKb, sentence: `${adds}.` };
  checkSetting('startupBudgetKb', setting);
  const [budget, parts] = [Number(setting), await weigh(later)];
  const totalKb = toKb(sum(parts));
  if (totalKb <= budget)
    return { addedKb, sentence: `${adds}, which makes ${totalKb} kB of the ${budget} kB allowed.` };
  throw new CliError(
    'OVER_BUDGET',
    `${adds}, so the site is unchanged. It would make ${describeExcess(parts, budget)}\n` +
      "  Load a module on demand, move code behind import(), or raise the budget with 'mullion set'.",
  );
}

/** For a change that is made whatever it weighs. */
export async function warnOfBudget(storage: Storage, document: ManifestDocument): Promise<string[]> {
  const budget = document.settings?.startupBudgetKb;
  if (typeof budget !== 'number') return [];
  const parts = await createScale(storage)(listParts(document));
  return toKb(sum(parts)) > budget ? [`Start-up takes ${describeExcess(parts, budget)}`] : [];
}
