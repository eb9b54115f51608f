import type { FileEntry } from './file-entry.ts';
import { imageEndingOf, imageEndings } from './image-types.ts';
import { limits } from './limits.ts';

type Named = Pick<FileEntry, 'kind' | 'name' | 'folderId'> & { readonly id?: string };

export const projectFileName = 'project.mullion';

/** Windows takes these for devices, whatever follows a dot. */
export const deviceName = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** What archivers and file managers leave behind, and an import therefore passes over. */
export const clutterName = /^(\.|__MACOSX$|thumbs\.db$|desktop\.ini$)/i;

const forbidden = /[/\\:*?"<>|\p{Cc}\p{Cs}]/gu;

/** What the user typed, as it is stored. */
export function tidyName(kind: FileEntry['kind'], typed: string): string {
  const name = typed.normalize().trim();
  return kind === 'screen' ? name.replace(/\s*\.xml$/i, '') : name;
}

/** Why a file can't have its name, if it can't. The rules let an export unpack on any system. */
export function findNameProblem(file: Named, others: readonly Named[]): string | undefined {
  const { kind, name } = file;
  if (name === '') return 'Enter a name.';
  if (name.length > limits.nameLength) return `A name can have at most ${limits.nameLength} characters.`;
  if (name.match(forbidden)) return 'A name cannot contain / \\ : * ? " < > | or control characters.';
  if (/^\.|\.$/.test(name)) return 'A name cannot begin or end with a dot.';
  if (deviceName.test(name) || clutterName.test(name) || name.toLowerCase() === projectFileName) {
    return `“${name}” is reserved. Choose another name.`;
  }
  if (kind === 'folder' && /\.xml$/i.test(name)) return 'A folder’s name cannot end in .xml.';
  if (kind === 'image' && !imageEndingOf(name)) {
    return `An image’s name must end in one of ${imageEndings.join(' ')}.`;
  }
  const twin = others.find(
    (other) =>
      other.id !== file.id &&
      other.folderId === file.folderId &&
      other.name.toLowerCase() === name.toLowerCase(),
  );
  return twin && `“${twin.name}” already exists in this folder. Choose another name.`;
}

export function findProjectNameProblem(typed: string): string | undefined {
  const { length } = typed.trim();
  if (length === 0) return 'Enter a name.';
  return length > limits.nameLength ? `A name can have at most ${limits.nameLength} characters.` : undefined;
}

/** The legal, unused name that is nearest to the file's own. */
export function findFreeName(file: Named, others: readonly Named[]): string {
  const ending = file.kind === 'image' ? (imageEndingOf(file.name) ?? '.png') : '';
  const stem =
    (imageEndingOf(file.name) && ending ? file.name.slice(0, -ending.length) : file.name)
      .normalize()
      .slice(0, limits.nameLength - 10)
      .replace(forbidden, '-')
      .replace(/^[\s.]+|[\s.]+$/g, '')
      .replace(deviceName, '$1-') || 'Untitled';
  let name = file.name;
  for (let number = 1; findNameProblem({ ...file, name }, others); number++) {
    name = (number === 1 ? stem : `${stem} ${number}`) + ending;
  }
  return name;
}

/** The first of `Screen1`, `Screen2` and so on that no file has. */
export function suggestName(stem: string, others: readonly Pick<Named, 'name'>[]): string {
  const taken = new Set(others.map(({ name }) => name.toLowerCase()));
  let number = 1;
  while (taken.has(`${stem}${number}`.toLowerCase())) number++;
  return `${stem}${number}`;
}
