import { findUnmet, type Dependent } from './find-unmet.ts';
import { lookLikeEntries, looksLikeEntry } from './looks-sound.ts';
import type { ModuleEntry, Problem } from './manifest.ts';

/** As `checkEntries`, for a page: the schema is fetched only if an entry is wrong. */
export async function sortEntries(
  candidates: readonly unknown[],
): Promise<{ entries: ModuleEntry[]; problems: Problem[] }> {
  if (lookLikeEntries(candidates)) return { entries: candidates, problems: [] };
  return import('./explain.ts').then(
    ({ checkEntries }) => checkEntries(candidates),
    // The sound ones must run even if the words for the others can't be had.
    () => ({
      entries: candidates
        .filter((entry) => looksLikeEntry(entry))
        .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index),
      problems: [
        {
          level: 'error',
          code: 'ENTRY_INVALID',
          message: "Some entries are refused. 'mullion check' says why.",
        },
      ],
    }),
  );
}

/** As `checkDependencies`, for a page. */
export async function findBlocked(modules: readonly Dependent[]): Promise<(Problem & { module: string })[]> {
  const blocked = [...findUnmet(modules)].flatMap(([module, { size }]) =>
    size > 0
      ? {
          level: 'error' as const,
          code: 'DEPENDENCY_MISSING',
          module,
          message: "It is refused. 'mullion check' says why.",
        }
      : [],
  );
  if (blocked.length === 0) return blocked;
  return import('./explain.ts').then(
    ({ checkDependencies }) => checkDependencies(modules),
    () => blocked,
  );
}
