import {
  controlTypes,
  createControl,
  fileCreated,
  fileDeleted,
  fileOpened,
  fileRenamed,
  rootType,
  screenCorrected,
} from '@mullion/designer';
import { MullionError, type ModuleContext } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';
import type { Prompts } from '../dialogs/create-prompts.tsx';
import { createId, type NewFile } from '../files/file-entry.ts';
import { findDamagedImages } from '../files/find-damaged-images.ts';
import { imageEndings } from '../files/image-types.ts';
import { assertCount, assertSize, limits } from '../files/limits.ts';
import { withDescendants, type ListedFile } from '../files/list-files.ts';
import { findNameProblem, findProjectNameProblem, suggestName, tidyName } from '../files/names.ts';
import { pickFiles } from '../files/pick-files.ts';
import { readItem } from '../files/read-item.ts';
import type { Workspace } from '../projects/create-workspace.ts';
import { serializeScreen } from '../xml/serialize-screen.ts';

/** New files go into a folder, beside any other file, and otherwise to the root. */
const folderAt = (target?: ListedFile) => (target?.kind === 'folder' ? target.id : target?.folderId);

export function createExplorerViewModel(context: ModuleContext, workspace: Workspace, prompts: Prompts) {
  const { current, store, requireProject } = workspace;
  const { events } = context;
  const files = () => current.getState().files;
  const tree = context.state<{ readonly collapsed: readonly string[] }>('tree', {
    version: 1,
    initial: { collapsed: [] },
  });

  const setExpanded = (id: string | undefined, isExpanded: boolean) =>
    tree.setState(({ collapsed }) => ({
      collapsed: [...collapsed.filter((other) => other !== id), ...(id && !isExpanded ? [id] : [])],
    }));

  async function askForName(title: string, action: string, file: Omit<NewFile, 'content'>, hint?: string) {
    const typed = await prompts.askForName(title, {
      action,
      hint,
      suggestion: file.name,
      findProblem: (name) => findNameProblem({ ...file, name: tidyName(file.kind, name) }, files()),
    });
    return typed === undefined ? undefined : tidyName(file.kind, typed);
  }

  async function add(added: readonly NewFile[]) {
    const stored = await store.addFiles(requireProject(), added);
    setExpanded(added[0]?.folderId, true);
    for (const file of stored) events.publish(fileCreated, file);
  }

  const addNew = (title: string, stem: string, file: Omit<NewFile, 'id' | 'name'>, hint?: string) =>
    prompts.attempt('Nothing was added', async () => {
      const draft = { ...file, id: createId(), name: suggestName(stem, files()) };
      const name = await askForName(title, 'Create', draft, hint);
      if (name !== undefined) await add([{ ...draft, name }]);
    });

  /** The folders that a file could go to. The top of the project is `undefined`. */
  function listPlaces(file: ListedFile) {
    const inside = withDescendants(files(), file.id);
    return [
      undefined,
      ...files().filter((other) => other.kind === 'folder' && !inside.includes(other)),
    ].filter((place) => place?.id !== file.folderId);
  }

  async function relocate(file: ListedFile, to: Partial<Pick<ListedFile, 'name' | 'folderId'>>) {
    const moved = await store.relocateFile(requireProject(), file.id, to, {
      types: context.services.collection(controlTypes).getState(),
      onCorrected: ({ id, revision }) => events.publish(screenCorrected, { id, revision }),
    });
    setExpanded(to.folderId, true);
    for (const renamed of moved) events.publish(fileRenamed, renamed);
  }

  return {
    current,
    tree,
    setExpanded,

    open(file: ListedFile) {
      if (file.kind === 'folder') setExpanded(file.id, true);
      else events.publish(fileOpened, file);
    },

    addNewItem: (target?: ListedFile) =>
      addNew(
        'Add New Item',
        'Screen',
        { kind: 'screen', folderId: folderAt(target), content: serializeScreen(createControl(rootType)) },
        'An empty screen. Its Java classes are named after it.',
      ),

    newFolder: (target?: ListedFile) =>
      addNew('New Folder', 'Folder', { kind: 'folder', folderId: folderAt(target) }),

    addExistingItem: (target?: ListedFile) =>
      prompts.attempt('Nothing was added', async () => {
        const picked = await pickFiles({ accept: ['.xml', ...imageEndings].join(), multiple: true });
        assertCount(picked.length);
        for (const file of picked) assertSize(file.name, file.size, limits.fileBytes);
        assertSize(
          'The selection',
          picked.reduce((sum, { size }) => sum + size, 0),
          limits.projectBytes,
        );
        const added: NewFile[] = [];
        for (const file of picked) {
          const item = readItem(file.name, new Uint8Array(await file.arrayBuffer()));
          added.push({ ...item, id: createId(), folderId: folderAt(target) });
        }
        const [damaged] = await findDamagedImages(added);
        if (damaged)
          throw new MullionError(
            'FILE_UNSUPPORTED',
            `${damaged} is damaged or cut short. Choose a whole copy of it.`,
          );
        if (added.length > 0) await add(added);
      }),

    rename: (file: ListedFile) =>
      prompts.attempt('Nothing was renamed', async () => {
        const name = await askForName('Rename', 'Rename', file);
        if (name !== undefined && name !== file.name) await relocate(file, { name });
      }),

    mayMove: (file: ListedFile, target?: ListedFile) =>
      listPlaces(file).some((place) => place?.id === folderAt(target)),

    /** Into the folder at `target`. */
    move: (file: ListedFile, target?: ListedFile) =>
      prompts.attempt('Nothing was moved', () => relocate(file, { folderId: folderAt(target) })),

    hasPlaceFor: (file: ListedFile) => listPlaces(file).length > 0,

    askWhereToMove: (file: ListedFile) =>
      prompts.attempt('Nothing was moved', async () => {
        const places = listPlaces(file);
        const choices = places.map((place) => ({ label: place?.path ?? 'The top of the project' }));
        const index = await prompts.askForChoice(`Move ${file.name}`, {
          label: 'Folder',
          action: 'Move',
          choices,
        });
        if (index !== undefined) await relocate(file, { folderId: places[index]?.id });
      }),

    renameProject: () =>
      prompts.attempt('The project was not renamed', async () => {
        const project = requireProject();
        const others = (await store.list()).filter(({ id }) => id !== project.id);
        const typed = await prompts.askForName('Rename Project', {
          action: 'Rename',
          suggestion: project.name,
          hint: 'The Java package is named after it.',
          findProblem: (name) =>
            findProjectNameProblem(name) ??
            (others.some((other) => other.name === name.trim())
              ? 'Another project has that name.'
              : undefined),
        });
        if (typed !== undefined) await store.rename(project, typed.trim());
      }),

    delete: (file: ListedFile) =>
      prompts.attempt('Nothing was deleted', async () => {
        const toDelete = withDescendants(files(), file.id);
        const inside = toDelete.length - 1;
        const contents = inside > 0 ? ` and the ${inside === 1 ? 'item' : `${inside} items`} in it` : '';
        const isSure = await getDialogs(context).confirm({
          title: `Delete this ${file.kind}?`,
          message: `“${file.name}”${contents} will be removed from the project for good.`,
          labels: { ok: 'Delete' },
        });
        if (!isSure) return;
        // Announced before the list changes, or Designer would take it for another browser tab's doing.
        await store.deleteFile(requireProject(), file.id, toDelete, (deleted) =>
          events.publish(fileDeleted, deleted),
        );
      }),
  };
}

export type ExplorerViewModel = ReturnType<typeof createExplorerViewModel>;
