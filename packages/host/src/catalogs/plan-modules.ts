import { MullionError } from '@mullion/infrastructure';
import { checkDependencies, checkEntries, getCanary } from '@mullion/manifest/internal';
import type { ModuleEntry, Problem, Release, Settings } from '@mullion/manifest';
import type { BundledEntry, CatalogContent } from './catalog.ts';
import { getBase } from './get-base.ts';
import { getVisitor } from './get-visitor.ts';
import type { Candidate, Plan } from './plan.ts';

type Entry = ModuleEntry & Partial<BundledEntry> & { readonly base: string };

/** Combines the catalogs, and checks the whole before any module runs. */
export function planModules(contents: readonly CatalogContent[]) {
  const settings: Settings = Object.assign({}, ...contents.map((content) => content.settings));
  const checked = checkEntries(
    contents.flatMap(({ modules, base = getBase() }) =>
      modules.map((entry) => ({ entry: entry && 'module' in entry ? 'bundled' : undefined, ...entry, base })),
    ),
  );
  const problems: Problem[] = [...contents.flatMap((content) => content.problems ?? []), ...checked.problems];
  const listed = new Set(checked.entries.map(({ name }) => name));
  const plans = new Map<string, Plan>();

  (checked.entries as Entry[]).forEach((entry, rank) => {
    if (entry.enabled === false) return;
    const toCandidate = (release: Release) => createCandidate(entry, release, settings);
    const canary = getCanary(entry, getVisitor);
    const releases = (canary ? [canary, entry] : [entry]).map(toCandidate);
    const { name, load = 'startup', fallback } = entry;
    plans.set(name, { name, rank, load, releases, fallback: fallback && toCandidate(fallback) });
  });

  function refuse({ module, code, message }: Problem & { module: string }) {
    const plan = plans.get(module) ?? { name: module, rank: listed.size, load: 'startup', releases: [] };
    plans.set(module, { ...plan, refusal: new MullionError(code, message) });
  }

  const blocked = checkDependencies([...plans.values()].flatMap(({ releases }) => releases.at(-1) ?? []));
  blocked.forEach(refuse);
  // A refusal is reported when its module is wanted. What belongs to no module is left for the caller to log.
  const remaining = problems.filter(({ level, module, ...problem }) => {
    if (level === 'warning' || module === undefined || listed.has(module)) return true;
    refuse({ level, module, ...problem });
  });
  return { plans, settings, problems: remaining };
}

function createCandidate(owner: Entry, release: Release, siteSettings: Settings): Candidate {
  const { name, base, module, container, expose, region, title } = owner;
  const { version, entry, integrity, dependsOn, requires, provides } = release;
  const views = release.views ?? (region === undefined ? undefined : [{ region, id: name, title }]);
  const settings = { ...siteSettings, ...owner.settings };
  const facts = { version, entry, integrity, dependsOn, requires, provides, views, base, settings };
  const foreign = { container, expose, region, title };
  return { name, module, ...facts, ...foreign, signature: JSON.stringify([facts, foreign]) };
}
