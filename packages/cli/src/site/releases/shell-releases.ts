import { versionSchema } from '@mullion/manifest/internal';
import * as v from 'valibot';
import { libraryFile } from '../../build/library-file.ts';
import { CliError } from '../../cli-error.ts';
import { workerFile } from '../../page/offline-marker.ts';
import type { ShellRecord } from '../../release/release-record.ts';
import { shortHash } from '../../release/short-hash.ts';
import type { Storage } from '../../storage/storage.ts';
import { findNewBreakage, refuseBreakage } from '../manifest/find-breakage.ts';
import { readManifestFile, type ManifestDocument, type ManifestFile } from '../manifest/manifest-file.ts';
import { parseRecord, recordFile } from './read-build.ts';

export const pagePath = 'index.html';
/** The files of the live shell that are also at the top of the site, in the order in which they are written. */
export const livePaths = [libraryFile, workerFile, pagePath];

export async function readShellFile(storage: Storage, version: unknown, path: string) {
  return v.is(versionSchema, version) ? (await storage.read(`shell/${version}/${path}`))?.bytes : undefined;
}

export async function readShellRecord(
  storage: Storage,
  version: string | undefined,
): Promise<ShellRecord | undefined> {
  const bytes = await readShellFile(storage, version, recordFile);
  const record = bytes && parseRecord(bytes, `shell/${version}`);
  return record?.kind === 'shell' ? record : undefined;
}

/** Refuses a shell that lacks a shared package or an origin which a module has now. */
export async function assertShellFits(
  storage: Storage,
  { document, entries }: ManifestFile,
  next: ManifestDocument,
  { release }: ShellRecord,
): Promise<void> {
  const allowed = (await readShellRecord(storage, document.shell?.version))?.release.allowedOrigins ?? [];
  const lost = allowed.filter((origin) => !release.allowedOrigins.includes(origin));
  const unsupported = entries
    .filter(({ enabled }) => enabled !== false)
    .flatMap(({ name, entry, canary }) =>
      lost
        .filter((origin) =>
          [entry, canary?.entry].some(
            (url) => url && URL.parse(url, 'https://site.invalid')?.origin === origin,
          ),
        )
        .map((origin) => ({
          module: name,
          message: `Module '${name}' comes from ${origin}, which this shell does not allow.`,
        })),
    );
  refuseBreakage(`Shell ${release.version}`, [...(await findNewBreakage(document, next)), ...unsupported]);
}

/** Makes index.html, and the scripts that a shell may need beside it, those of the shell that the manifest names. */
export async function writeLivePage(storage: Storage, dryRun = false): Promise<boolean> {
  let hasWritten = false;
  for (const path of livePaths) hasWritten = (await writeLiveFile(storage, path, dryRun)) || hasWritten;
  return hasWritten;
}

/** Holds even while other commands change the live shell. */
async function writeLiveFile(storage: Storage, path: string, dryRun: boolean): Promise<boolean> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const current = await storage.read(path);
    const { shell } = (await readManifestFile(storage)).document;
    const page = await readShellFile(storage, shell?.version, path);
    if (!page && path !== pagePath) return false;
    if (!page) break;
    if (current?.bytes.equals(page)) return attempt > 0;
    if (dryRun) return true;
    // A page that someone wrote or edited by hand exists nowhere else.
    if (current && path === pagePath && !(await isReleasedPage(storage, current.bytes))) {
      await storage.write(`history/index-${shortHash(current.bytes)}.html`, current.bytes);
    }
    await storage.writeIf(path, page, current?.tag);
  }
  throw new CliError(
    'PAGE_NOT_WRITTEN',
    `The live shell's page could not be written. Publish that shell again.`,
  );
}

async function isReleasedPage(storage: Storage, page: Buffer): Promise<boolean> {
  const pages = (await storage.list('shell')).filter(({ path }) => path.endsWith(`/${pagePath}`));
  for (const { path } of pages.sort((a, b) => b.modified - a.modified)) {
    if ((await storage.read(path))?.bytes.equals(page)) return true;
  }
  return false;
}
