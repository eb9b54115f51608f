import type { ProjectFile } from '@mullion/designer';
import type { FileEntry } from './file-entry.ts';

export interface ListedFile extends FileEntry, ProjectFile {}

const collator = new Intl.Collator('en', { numeric: true });

/** The files below a folder, with their paths, in the order of the tree: each folder before its contents. */
export function listFiles(entries: readonly FileEntry[], folderId?: string, prefix = ''): ListedFile[] {
  return entries
    .filter((entry) => entry.folderId === folderId)
    .sort(
      (a, b) => Number(b.kind === 'folder') - Number(a.kind === 'folder') || collator.compare(a.name, b.name),
    )
    .flatMap((entry) => {
      const path = prefix + entry.name + (entry.kind === 'screen' ? '.xml' : '');
      return [
        { ...entry, path },
        ...(entry.kind === 'folder' ? listFiles(entries, entry.id, `${path}/`) : []),
      ];
    });
}

/** A file, and all that is in it if it is a folder. */
export function withDescendants(files: readonly ListedFile[], id: string): ListedFile[] {
  const top = files.find((file) => file.id === id);
  return top ? files.filter((file) => file === top || file.path.startsWith(`${top.path}/`)) : [];
}
