import { findImageMoves, followImages, type ControlType } from '@mullion/designer';
import { MullionError } from '@mullion/infrastructure';
import { sizeOf, type Content, type FileEntry, type NewFile } from '../files/file-entry.ts';
import { listFiles, withDescendants, type ListedFile } from '../files/list-files.ts';
import { findFreeName, findNameProblem } from '../files/names.ts';
import type { ProjectSettings } from '../projects/devices.ts';
import { parseScreen } from '../xml/parse-screen.ts';
import { serializeScreen } from '../xml/serialize-screen.ts';
import { createDatabase, type Transaction } from './create-database.ts';
import {
  assertWithinLimits,
  createRecord,
  findRecordProblem,
  toEntry,
  type ProjectRecord,
} from './project-record.ts';

interface Relocation {
  readonly types?: readonly ControlType[];
  /** Runs before `onChange`. */
  readonly onCorrected?: (screen: FileEntry) => void;
}

type Reading = Transaction<'readonly'> | Transaction<'readwrite'>;

async function readRecord(transaction: Reading, id: string) {
  const record = await transaction.objectStore('projects').get(id);
  const problem = record && findRecordProblem(record);
  if (problem) throw problem;
  return record;
}

async function readContent(transaction: Reading, projectId: string, file: FileEntry) {
  const content = await transaction.objectStore('contents').get([projectId, file.id]);
  if (content !== undefined) return content;
  throw new MullionError('PROJECT_DAMAGED', `The content of “${file.name}” is missing from storage.`);
}

function findFile(files: readonly FileEntry[] = [], id: string): FileEntry {
  const file = files.find((candidate) => candidate.id === id);
  if (file) return file;
  throw new MullionError('FILE_GONE', 'The file or folder has been deleted, perhaps in another browser tab.');
}

/** A save in between raises the revision past `corrected.to`, and so ends the run, whichever release made it. */
function asCorrected(file: FileEntry): FileEntry {
  const from = file.corrected?.to === file.revision ? file.corrected.from : file.revision;
  return { ...file, revision: file.revision + 1, corrected: { from, to: file.revision + 1 } };
}

const changedElsewhere = ({ name }: FileEntry) =>
  new MullionError('FILE_CHANGED', `Another browser tab has saved “${name}” in the meantime.`);

/**
 * The stored projects. Each change reads the index inside its own transaction, so that changes from
 * several browser tabs add up. `onChange` is awaited after each commit.
 */
export function createProjectStore(onChange: () => unknown) {
  const { transact, close } = createDatabase();

  /** A project that is not stored starts empty, which lets work be saved after it was deleted elsewhere. */
  async function change(
    project: ProjectSettings,
    edit: (
      files: readonly FileEntry[],
      transaction: Transaction<'readwrite'>,
    ) => Promise<readonly FileEntry[]>,
    onCommit?: () => void,
  ) {
    const files = await transact('readwrite', async (transaction) => {
      const record = (await readRecord(transaction, project.id)) ?? createRecord(project);
      const edited = await edit(record.files, transaction);
      assertWithinLimits(edited);
      await transaction.objectStore('projects').put({ ...record, files: edited, modified: Date.now() });
      return edited;
    });
    onCommit?.();
    await onChange();
    return listFiles(files);
  }

  async function putContents(transaction: Transaction<'readwrite'>, id: string, files: readonly NewFile[]) {
    for (const file of files) {
      if (file.content !== undefined)
        await transaction.objectStore('contents').put(file.content, [id, file.id]);
    }
  }

  return {
    close,

    /** Includes the records that `findRecordProblem` objects to. */
    list: (): Promise<ProjectRecord[]> =>
      transact('readonly', (transaction) => transaction.objectStore('projects').getAll()),

    read: (id: string) => transact('readonly', (transaction) => readRecord(transaction, id)),

    /** Every file with its content, as of one moment. */
    readAll: (id: string) =>
      transact('readonly', async (transaction) =>
        Promise.all(
          listFiles((await readRecord(transaction, id))?.files ?? []).map(async (file) => ({
            ...file,
            content: file.kind === 'folder' ? undefined : await readContent(transaction, id, file),
          })),
        ),
      ),

    readFile: (id: string, fileId: string) =>
      transact('readonly', async (transaction) => {
        const file = findFile((await readRecord(transaction, id))?.files, fileId);
        return { ...file, content: await readContent(transaction, id, file) };
      }),

    create: (project: ProjectSettings, files: readonly NewFile[] = []) =>
      change(project, async (_, transaction) => {
        await putContents(transaction, project.id, files);
        return files.map(toEntry);
      }),

    async delete(id: string) {
      await transact('readwrite', async (transaction) => {
        await readRecord(transaction, id);
        await transaction.objectStore('projects').delete(id);
        // An array sorts after every string.
        await transaction.objectStore('contents').delete(IDBKeyRange.bound([id], [id, []]));
      });
      await onChange();
    },

    /** Gives the files as added: one whose name is taken or illegal gets a name like it. */
    async addFiles(project: ProjectSettings, added: readonly NewFile[]) {
      const listed = await change(project, async (existing, transaction) => {
        const files = [...existing];
        for (const file of added) {
          if (file.folderId !== undefined) findFile(files, file.folderId);
          files.push(toEntry({ ...file, name: findFreeName(file, files) }));
        }
        await putContents(transaction, project.id, added);
        return files;
      });
      return listed.filter((file) => added.some(({ id }) => id === file.id));
    },

    async writeFile(project: ProjectSettings, fileId: string, content: Content, revision: number) {
      await change(project, async (files, transaction) => {
        const file = findFile(files, fileId);
        if (file.revision !== revision) throw changedElsewhere(file);
        await transaction.objectStore('contents').put(content, [project.id, fileId]);
        return files.with(files.indexOf(file), { ...file, revision: revision + 1, bytes: sizeOf(content) });
      });
      return revision + 1;
    },

    /** Renames a file or moves it, and in the same step corrects the screens that use its images. Gives the files whose paths changed. */
    async relocateFile(
      project: ProjectSettings,
      fileId: string,
      to: Partial<Pick<FileEntry, 'name' | 'folderId'>>,
      { types = [], onCorrected }: Relocation = {},
    ) {
      const corrected: FileEntry[] = [];
      async function edit(files: readonly FileEntry[], transaction: Transaction<'readwrite'>) {
        const [file, before] = [findFile(files, fileId), listFiles(files)];
        const moved = { ...file, ...to };
        const folder = moved.folderId === undefined ? undefined : findFile(files, moved.folderId);
        const problem = withDescendants(before, fileId).some(({ id }) => id === folder?.id)
          ? 'A folder cannot go inside itself.'
          : findNameProblem(moved, files);
        if (problem) throw new MullionError('NAME_INVALID', problem);

        const after = files.with(files.indexOf(file), moved);
        const moves = findImageMoves(before, listFiles(after));
        const { inControl } = followImages(moves, types);
        for (const [at, other] of moves.size > 0 ? after.entries() : []) {
          if (other.kind !== 'screen') continue;
          const screen = parseScreen(
            (await readContent(transaction, project.id, other)) as string,
            `${other.name}.xml`,
          );
          const next = inControl(screen);
          if (next === screen) continue;
          const content = serializeScreen(next);
          await transaction.objectStore('contents').put(content, [project.id, other.id]);
          corrected.push((after[at] = { ...asCorrected(other), bytes: sizeOf(content) }));
        }
        return after;
      }
      return withDescendants(
        await change(project, edit, () => corrected.forEach((screen) => onCorrected?.(screen))),
        fileId,
      );
    },

    async rename(project: ProjectSettings, name: string) {
      await transact('readwrite', async (transaction) => {
        const record = (await readRecord(transaction, project.id)) ?? createRecord(project);
        await transaction.objectStore('projects').put({ ...record, name, modified: Date.now() });
      });
      await onChange();
    },

    /** `seen` is what the user agreed to lose, and nothing newer goes. `announce` runs before `onChange`. */
    async deleteFile(
      project: ProjectSettings,
      fileId: string,
      seen: readonly FileEntry[],
      announce: (file: ListedFile) => void,
    ) {
      let deleted: ListedFile[] = [];
      await change(
        project,
        async (files, transaction) => {
          deleted = withDescendants(listFiles(files), findFile(files, fileId).id);
          const unseen = deleted.find(
            (file) => !seen.some(({ id, revision }) => id === file.id && revision === file.revision),
          );
          if (unseen) throw changedElsewhere(unseen);
          for (const { id } of deleted) await transaction.objectStore('contents').delete([project.id, id]);
          return files.filter((file) => !deleted.some(({ id }) => id === file.id));
        },
        () => deleted.forEach((file) => announce(file)),
      );
    },
  };
}

export type ProjectStore = ReturnType<typeof createProjectStore>;
