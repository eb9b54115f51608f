import {
  fileCreated,
  fileOpened,
  notifyInProject,
  saveAllCommand,
  type ProjectFile,
  type Projects,
} from '@mullion/designer';
import { MullionError, type ModuleContext } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';
import type { Prompts } from '../dialogs/create-prompts.tsx';
import { createId, type NewFile } from '../files/file-entry.ts';
import { findDamagedImages } from '../files/find-damaged-images.ts';
import { imageTypeOf } from '../files/image-types.ts';
import { assertSize, limits } from '../files/limits.ts';
import { suggestName } from '../files/names.ts';
import { pickFiles } from '../files/pick-files.ts';
import { parseScreen } from '../xml/parse-screen.ts';
import { serializeScreen } from '../xml/serialize-screen.ts';
import type { Workspace } from './create-workspace.ts';
import type { ProjectSettings } from './devices.ts';
import { findUnsaved, nameAll } from './find-unsaved.ts';

export function createProjectService(
  context: ModuleContext,
  workspace: Workspace,
  prompts: Prompts,
): Projects {
  const { store, current, requireProject } = workspace;

  async function mayClose(): Promise<boolean> {
    const unsaved = await findUnsaved(context);
    if (unsaved.length === 0) return true;
    const answer = await getDialogs(context).ask({
      title: 'Save changes?',
      message: `Save the changes to ${nameAll(unsaved)} before the project closes?`,
    });
    if (answer !== 'yes') return answer === 'no';
    await context.commands.get(saveAllCommand).execute();
    return (await findUnsaved(context)).length === 0;
  }

  async function start(settings: Omit<ProjectSettings, 'id'>, files: readonly NewFile[] = []) {
    if (!(await mayClose())) return false;
    // Nothing is ever replaced: a second project of one name gets a number.
    const taken = new Set((await store.list()).map(({ name }) => name));
    let { name } = settings;
    for (let number = 2; taken.has(name); number++) {
      name = `${settings.name.slice(0, limits.nameLength - 5)} ${number}`;
    }
    const id = createId();
    await store.create({ ...settings, name, id }, files);
    await workspace.enter(id);
    // Without this, a browser that is short of space may clear the projects unasked.
    navigator.storage?.persist?.().catch(() => {});
    return true;
  }

  return {
    current,

    create: () =>
      prompts.attempt('The project was not created', async () => {
        const settings = await prompts.askForProject(suggestName('Project', await store.list()));
        if (settings) await start(settings);
      }),

    open: () =>
      prompts.attempt('The project was not opened', async () => {
        const id = await prompts.chooseProject();
        if (id === undefined || id === current.getState().project?.id) return;
        if (await mayClose()) await workspace.enter(id);
      }),

    openSample: () =>
      prompts.attempt('The sample was not opened', async () => {
        const { createSample } = await import('./create-sample.ts');
        const { settings, files, firstId } = await createSample();
        if (!(await start(settings, files))) return;
        const first = current.getState().files.find(({ id }) => id === firstId);
        if (first) context.events.publish(fileOpened, first);
      }),

    import: () =>
      prompts.attempt('Nothing was imported', async () => {
        const [zip] = await pickFiles({ accept: '.zip,application/zip' });
        if (!zip) return;
        assertSize(zip.name, zip.size, limits.zipBytes);
        const { listNameReadings, unpackProject } = await import('../archive/unpack-project.ts');
        const bytes = new Uint8Array(await zip.arrayBuffer());
        const readings = listNameReadings(bytes, zip.name);
        const chosen =
          readings.length === 1
            ? 0
            : await prompts.askForChoice('Which names are right?', {
                message: `The encoding of the names in ${zip.name} is unknown. Choose the one in which they read rightly.`,
                label: 'Encoding',
                action: 'Import',
                choices: readings.map(({ codePage, paths }) => ({
                  label: `${codePage.label}: ${paths[0]?.slice(-24)}`,
                  hint: paths.slice(0, 8).join(', '),
                })),
              });
        if (chosen === undefined) return;
        const { settings, files, skipped } = unpackProject(bytes, zip.name, readings[chosen]?.codePage);
        // They are kept, as an earlier release may have exported them and screens refer to them.
        const damaged = await findDamagedImages(files);
        if (!(await start(settings, files))) return;
        if (skipped.length > 0) {
          notifyInProject(
            context,
            `The import left out what is not a screen or an image of the project: ${nameAll(skipped)}.`,
          );
        }
        if (damaged.length > 0)
          notifyInProject(
            context,
            `The import kept images that are damaged or cut short: ${nameAll(damaged)}.`,
          );
      }),

    close: () =>
      prompts.attempt('The project was not closed', async () => {
        if (await mayClose()) workspace.leave();
      }),

    async readScreen(fileId) {
      const { name, content, revision } = await store.readFile(requireProject().id, fileId);
      if (typeof content !== 'string') throw new MullionError('WRONG_KIND', `“${name}” is not a screen.`);
      return { screen: parseScreen(content, `${name}.xml`), revision };
    },

    async readImage(fileId) {
      const { name, content } = await store.readFile(requireProject().id, fileId);
      if (typeof content === 'string') throw new MullionError('WRONG_KIND', `“${name}” is not an image.`);
      return new Blob([content], { type: imageTypeOf(content) });
    },

    writeScreen: async (fileId, screen, revision) =>
      store.writeFile(requireProject(), fileId, serializeScreen(screen), revision),

    async addScreen(name, screen, beside) {
      const folder = current
        .getState()
        .files.findLast(({ kind, path }) => kind === 'folder' && beside?.startsWith(`${path}/`));
      const added = await store.addFiles(requireProject(), [
        { id: createId(), kind: 'screen', name, folderId: folder?.id, content: serializeScreen(screen) },
      ]);
      const file = added[0] as ProjectFile;
      context.events.publish(fileCreated, file);
      return file;
    },
  };
}
