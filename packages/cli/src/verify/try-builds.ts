import type { Progress } from '../commands/show-progress.ts';
import type { ManifestDocument, ManifestFile } from '../site/manifest/manifest-file.ts';
import type { Source } from '../site/releases/read-dist.ts';
import { findPackageWarnings } from '../site/releases/review-release.ts';
import { withBuilds } from '../site/releases/with-builds.ts';
import type { Storage } from '../storage/storage.ts';
import type { VerificationSetUp } from './read-set-up.ts';
import { verifyRelease } from './verify-release.ts';

interface TrialOptions {
  /** Without it, only the warnings that need no browser are given. */
  readonly verify: boolean;
  readonly setUp?: VerificationSetUp;
  readonly onProgress?: Progress;
}

/** Tries each build in a site that has them all. Throws if one fails, and else gives warnings. */
export async function tryBuilds(
  storage: Storage,
  file: ManifestFile,
  next: ManifestDocument,
  builds: readonly Source[],
  { verify, setUp, onProgress }: TrialOptions,
): Promise<string[]> {
  const site = withBuilds(storage, builds);
  const all = [];
  for (const build of builds) {
    const warnings = await findPackageWarnings(storage, file, build);
    all.push(...(build.warnings ?? []), ...warnings);
    if (!verify) continue;
    onProgress?.(`Verifying ${build.record.name} ${build.record.release.version} in a browser`);
    const verified = await verifyRelease(site, build, file.document, next, setUp).catch((error: Error) => {
      // A second copy of a package is a likely cause of the failure.
      throw Object.assign(error, { message: [error.message, ...warnings].join('\n  ') });
    });
    all.push(...verified);
  }
  return [...new Set(all)];
}
