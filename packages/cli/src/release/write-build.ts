import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { CliError } from '../cli-error.ts';
import { renameOver } from '../storage/rename-over.ts';
import type { Built, ReleaseRecord } from './release-record.ts';

/** Replaces `out` by the build, whole: it is written beside the folder, then renamed into place. */
export async function writeBuild(out: string, { record, files }: Built): Promise<void> {
  const replacing = existsSync(out);
  const target = replacing ? await realpath(out) : out;
  if (replacing) await assertReplaceable(target);

  const staging = join(dirname(target), `.${basename(target)}-${randomUUID()}`);
  const [next, previous] = [join(staging, 'next'), join(staging, 'previous')];
  try {
    for (const [path, content] of [
      ...files,
      ['release.json', `${JSON.stringify(record, null, 2)}\n`] as const,
    ]) {
      await mkdir(dirname(join(next, path)), { recursive: true });
      await writeFile(join(next, path), content);
    }
    if (replacing) await renameOver(target, previous);
    await renameOver(next, target).catch(async (error: unknown) => {
      if (replacing) await renameOver(previous, target);
      throw error;
    });
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

async function assertReplaceable(out: string): Promise<void> {
  if (!(await stat(out)).isDirectory()) {
    throw new CliError(
      'OUT_NOT_A_BUILD',
      `A build needs a folder, and '${out}' is a file. Choose another --out.`,
    );
  }
  const built = await filesOfEarlierBuild(out);
  const unlisted = (await readdir(out, { recursive: true, withFileTypes: true }))
    .filter((entry) => !entry.isDirectory() && entry.name !== '.DS_Store')
    .map((entry) => relative(out, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .find((path) => !built.includes(path));
  if (unlisted === undefined) return;

  throw new CliError(
    'OUT_NOT_A_BUILD',
    `A build replaces its whole folder, and '${out}' holds '${unlisted}', which no build wrote. ` +
      'Choose another --out, or empty the folder.',
  );
}

async function filesOfEarlierBuild(out: string): Promise<string[]> {
  try {
    const record = JSON.parse(await readFile(join(out, 'release.json'), 'utf8')) as ReleaseRecord;
    return record.formatVersion === 1 ? ['release.json', ...Object.keys(record.files)] : [];
  } catch {
    return [];
  }
}
