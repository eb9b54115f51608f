import { MullionError } from '@mullion/infrastructure';
import { findBlocked, sortEntries } from '@mullion/manifest/internal';
import type { ModuleEntry, Problem, Release, Settings } from '@mullion/manifest';
import type { BundledEntry, CatalogContent } from './catalog.ts';
import { createCanaryChoice } from './choose-canary.ts';
import { ModuleError } from './module-error.ts';
import type { Candidate, Plan } from './plan.ts';

type Entry = ModuleEntry & Partial<BundledEntry> & { readonly base: string };

/** Checks the entries of several catalogs as one list. */
export async function checkContents(contents: readonly CatalogContent[], pageBase?: string) {
  const { entries, problems } = await sortEntries(
    contents.flatMap(({ modules, base = pageBase }) =>
      modules.map((entry) => ({ entry: entry && 'module' in entry ? 'bundled' : undefined, ...entry, base })),
    ),
  );
  return { entries: entries as Entry[], problems };
}

/** Combines the catalogs, and checks the whole before any module runs. */
export async function planModules(contents: readonly CatalogContent[], pageBase: string) {
  const settings: Settings = Object.assign({}, ...contents.map((content) => content.settings));
  const checked = await checkContents(contents, pageBase);
  const problems: Problem[] = [...contents.flatMap((content) => content.problems ?? []), ...checked.problems];
  const listed = new Set(checked.entries.map(({ name }) => name));
  const chooseCanary = createCanaryChoice();
  const plans = new Map<string, Plan>();

  checked.entries.forEach((entry, rank) => {
    if (entry.enabled === false) return;
    const toCandidate = (release: Release) => createCandidate(entry, release);
    const canary = chooseCanary(entry);
    const { name, load = 'startup', fallback } = entry;
    plans.set(name, {
      name,
      rank,
      load,
      settings: entry.settings ? { ...settings, ...entry.settings } : settings,
      releases: (canary ? [canary, entry] : [entry]).map(toCandidate),
      canary: entry.canary,
      fallback: fallback && toCandidate(fallback),
    });
  });

  function refuse({ module: name, code, message }: Problem & { module: string }) {
    const plan = plans.get(name) ?? { name, rank: listed.size, load: 'startup', settings, releases: [] };
    plans.set(name, {
      ...plan,
      refusal: new ModuleError({ name }, 'catalog', new MullionError(code, message)),
    });
  }

  const blocked = await findBlocked([...plans.values()].flatMap(({ releases }) => releases.at(-1) ?? []));
  blocked.forEach(refuse);
  // A refusal is reported when its module is wanted. What belongs to no module is left for the caller to log.
  const remaining = problems.filter(({ level, module, ...problem }) => {
    if (level === 'warning' || module === undefined || listed.has(module)) return true;
    refuse({ level, module, ...problem });
  });
  return { plans, settings, problems: remaining };
}

/** Bundled code has no address, so each definition gets a mark of its own. */
const marks = new WeakMap<object, number>();

function createCandidate(owner: Entry, release: Release): Candidate {
  const { name, base, module, container, type, expose, region, title } = owner;
  const { version, entry, integrity, dependsOn, requires, provides } = release;
  const views = release.views ?? (region === undefined ? undefined : [{ region, id: name, title }]);
  const facts = { version, entry, integrity, dependsOn, requires, provides, views, base };
  const foreign = { container, type, expose, region, title };
  const code: object = module ? Object(module) : marks;
  if (!marks.has(code)) marks.set(code, Math.random());
  return { name, module, ...facts, ...foreign, id: JSON.stringify([facts, foreign, marks.get(code)]) };
}
