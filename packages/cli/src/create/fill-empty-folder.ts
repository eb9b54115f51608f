import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CliError } from '../cli-error.ts';

/** Fails unless the folder is missing or empty. A repository with no files counts as empty. */
export function assertEmptyFolder(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats || (stats.isDirectory() && entriesOf(folder).length === 0)) return;
  throw new CliError(
    'FOLDER_NOT_EMPTY',
    `'${folder}' ${stats.isDirectory() ? 'is not empty' : 'is a file'}, so it was left alone. Name a new or empty folder.`,
  );
}

/** Lets `write` fill a missing or empty folder, and takes back what it wrote if it fails. */
export function fillEmptyFolder(folder: string, write: () => void): void {
  assertEmptyFolder(folder);
  const created = mkdirSync(folder, { recursive: true });
  try {
    write();
  } catch (error) {
    const written = created ? [folder] : entriesOf(folder).map((name) => join(folder, name));
    for (const path of written) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

function entriesOf(folder: string): string[] {
  return readdirSync(folder).filter((name) => name !== '.git' && name !== '.DS_Store');
}
