import type { ModuleEntry, Problem } from '@mullion/manifest';
import { checkDependencies, checkEntries, checkRequires } from '@mullion/manifest/internal';
import { CliError } from '../../cli-error.ts';
import { describeRelease } from './entries.ts';
import type { ManifestDocument } from './manifest-file.ts';

export type Breakage = Problem & { readonly module: string };

/** The modules that some visitor's browser would refuse: for a cycle, a missing dependency or `requires`. */
export async function findBreakage({ modules, shell }: ManifestDocument): Promise<Breakage[]> {
  const entries = checkEntries(modules).entries.filter(({ enabled }) => enabled !== false);
  const bundled = Array.isArray(shell?.bundles) ? shell.bundles.map((name) => ({ name: String(name) })) : [];
  const found = checkDependencies([
    ...bundled,
    // A visitor may be in any mix of canaries.
    ...entries.map(({ name, dependsOn = [], canary }) => ({
      name,
      dependsOn: [...dependsOn, ...(canary?.dependsOn ?? [])],
    })),
  ]);
  for (const entry of entries) {
    for (const release of entry.canary ? [entry, entry.canary] : [entry]) {
      const unmet = shell?.shares && (await checkRequires(release.requires, shell.shares));
      if (!unmet) continue;
      const message = `Module '${entry.name}' ${describeRelease(release)} ${unmet}.`;
      const code = release === entry ? 'REQUIRES_UNMET' : 'CANARY_REQUIRES_UNMET';
      found.push({ level: 'error', code, module: entry.name, message });
    }
  }
  return [...found, ...findTakenPaths(entries)];
}

/** A path that is written down is meant for the routed region. One by default may be any region's, and counts only in its own. */
function findTakenPaths(entries: readonly ModuleEntry[]): Breakage[] {
  const claims = entries.flatMap(({ name, views = [], canary }) =>
    [...views, ...(canary?.views ?? [])].map((view) => ({ ...view, name })),
  );
  const byPath = new Map<string, typeof claims>();
  for (const claim of claims) {
    const path = (claim.path ?? `/${claim.id}`).replace(/^\/*/, '/').replace(/(?<=.)\/$/, '');
    byPath.set(path, [...(byPath.get(path) ?? []), claim]);
  }
  return [...byPath].flatMap(([path, rivals]) =>
    rivals.flatMap((claim, index) => {
      const first = rivals
        .slice(0, index)
        .find(
          (other) =>
            other.name !== claim.name &&
            (other.path ?? claim.path) &&
            (other.region === claim.region || (other.path && claim.path)),
        );
      const message = `Modules '${first?.name}' and '${claim.name}' both claim the path ${path}. Give one view another 'path'.`;
      return first ? { level: 'error' as const, code: 'PATH_TAKEN', module: claim.name, message } : [];
    }),
  );
}

/** What a change breaks. What was broken before is not its fault, unless that is the module it releases. */
export async function findNewBreakage(before: ManifestDocument, after: ManifestDocument, released?: string) {
  const keyOf = ({ code, module }: Breakage) => `${code} ${module}`;
  const known = new Set((await findBreakage(before)).map(keyOf));
  return (await findBreakage(after)).filter((each) => each.module === released || !known.has(keyOf(each)));
}

export function refuseBreakage(
  action: string,
  breakage: readonly Pick<Breakage, 'module' | 'message'>[],
): void {
  if (breakage.length === 0) return;
  const names = [...new Set(breakage.map(({ module }) => `'${module}'`))].join(', ');
  const reasons = breakage.map(({ message }) => `\n  ${message}`).join('');
  throw new CliError('WOULD_BREAK', `${action} would break ${names}, so the site is unchanged.${reasons}`);
}
