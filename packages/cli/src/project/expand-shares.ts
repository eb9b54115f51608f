import { CliError } from '../cli-error.ts';
import { packageNameOf, type InstalledPackage } from './find-package.ts';
import { listEntries } from './list-entries.ts';

/** `kit/*` covers `kit` and all below it. */
const covers = (pattern: string, request: string) =>
  pattern.endsWith('/*') ? `${request}/`.startsWith(pattern.slice(0, -1)) : request === pattern;

/** The requests that a `shares` setting stands for. A shell and a module expand it alike, and so they agree. */
export function expandShares(
  shares: readonly string[],
  packageOf: (request: string) => InstalledPackage,
): string[] {
  const excluded = shares.filter((share) => share.startsWith('!')).map((share) => share.slice(1));
  // Or a file would stay in under its other spellings.
  const isExcluded = (request: string) =>
    excluded.some((pattern) => covers(pattern, request) || stem(pattern) === stem(request));

  const requests = shares.flatMap((share) => {
    if (share.startsWith('!')) return [];
    if (!share.endsWith('/*')) return share;
    const name = packageNameOf(share);
    const found = listEntries(packageOf(share))
      .map((path) => name + path.slice(1))
      .filter((request) => covers(share, request));
    if (found.length > 0) return found.filter((request) => !isExcluded(request));
    throw new CliError(
      'INVALID_SETTING',
      `In package.json, mullion.shares has '${share}', but ${name} offers no script there. Mend the path, or build that package first.`,
    );
  });
  return [...new Set(requests)];
}

const stem = (request: string) => request.replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, '');
