import { ManifestError, type ModuleEntry, type Problem } from '@mullion/manifest';
import { checkRequires } from '@mullion/manifest/internal';
import type { Storage } from '../storage/storage.ts';
import { describeRelease, scriptPathOf } from './entries.ts';
import { findBreakage } from './find-breakage.ts';
import { findBuildDamage, findDamage } from './find-damage.ts';
import { readManifestFile, type ManifestFile, type ShellEntry } from './manifest-file.ts';
import { pagePath, readShellFile } from './shell-releases.ts';

/** Checks the manifest, and the files of every release that it names. */
export async function checkSite(storage: Storage): Promise<Problem[]> {
  let file: ManifestFile;
  try {
    file = await readManifestFile(storage);
  } catch (error) {
    if (error instanceof ManifestError) return [{ level: 'error', code: error.code, message: error.message }];
    throw error;
  }
  const { shell } = file.document;
  const problems = [
    ...file.problems,
    ...(await findBreakage(file.document)),
    ...(await checkShell(storage, shell)),
  ];
  for (const waiting = [...file.entries]; waiting.length > 0;) {
    const batch = waiting.splice(0, 16).map((entry) => checkEntry(storage, entry, shell));
    problems.push(...(await Promise.all(batch)).flat());
  }
  return problems;
}

async function checkEntry(storage: Storage, entry: ModuleEntry, shell?: ShellEntry): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [role, release] of Object.entries({
    live: entry,
    canary: entry.canary,
    fallback: entry.fallback,
  })) {
    if (!release) continue;
    const report = (level: Problem['level'], code: string, text: string) => {
      const message = `Module '${entry.name}' ${describeRelease(release)} (${role}): ${text}`;
      problems.push({ level, code, module: entry.name, message });
    };
    const damage = await findDamage(storage, release);
    if (damage) report(entry.enabled === false ? 'warning' : 'error', 'RELEASE_DAMAGED', damage);
    if (!/^https?:$/.test(URL.parse(release.entry, 'https://site.invalid')?.protocol ?? '')) {
      report('error', 'SOURCE_REFUSED', 'modules are loaded over HTTP only.');
    } else if (scriptPathOf(release) === undefined) {
      report('warning', 'NOT_CHECKED', `${release.entry} lies outside the site, so it was not checked.`);
    }
    const unmet =
      role === 'fallback' && shell?.shares && (await checkRequires(release.requires, shell.shares));
    if (unmet) report('warning', 'REQUIRES_UNMET', `it ${unmet}.`);
  }
  return problems;
}

async function checkShell(storage: Storage, shell?: ShellEntry): Promise<Problem[]> {
  const page = await storage.read(pagePath);
  if (shell?.version === undefined) {
    return page ? [] : [{ level: 'warning', code: 'NO_SHELL', message: 'The site has no shell yet.' }];
  }
  const folder = `shell/${shell.version}`;
  const released = await readShellFile(storage, shell.version, pagePath);
  const damage = released ? await findBuildDamage(storage, folder) : `${folder}/${pagePath} is missing.`;
  if (damage)
    return [{ level: 'error', code: 'RELEASE_DAMAGED', message: `Shell ${shell.version}: ${damage}` }];
  if (page && released?.equals(page.bytes)) return [];
  const message = `${pagePath} is not the page of shell ${shell.version}. Publish that shell again.`;
  return [{ level: 'error', code: 'PAGE_STALE', message }];
}
