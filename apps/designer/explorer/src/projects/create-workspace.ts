import { projectClosed, type OpenProject, type Project } from '@mullion/designer';
import { MullionError, type ModuleContext } from '@mullion/infrastructure';
import { createStore } from 'zustand/vanilla';
import { listFiles, type ListedFile } from '../files/list-files.ts';
import { createProjectStore } from '../storage/create-project-store.ts';
import { surfaceOf, type ProjectSettings } from './devices.ts';
import { recallProject, rememberProject } from './remembered-project.ts';

interface Current extends OpenProject {
  readonly files: readonly ListedFile[];
}

const toProject = ({ id, name, osVersion, device }: ProjectSettings): Project => ({
  id,
  name,
  osVersion,
  device,
  surface: surfaceOf({ osVersion, device }),
});

/** The open project, kept in step with storage and with other browser tabs. */
export function createWorkspace(context: ModuleContext) {
  const current = context.state<Current>('current', {
    version: 1,
    initial: { isRestoring: true, project: undefined, files: [] },
  });
  /** Counts the changes to any project, from any browser tab. */
  const changes = createStore(() => 0);
  let channel: BroadcastChannel | undefined;
  let withdrawWarning: (() => void) | undefined;

  const store = createProjectStore(() => {
    channel?.postMessage('changed');
    return refresh();
  });

  function warn(text?: string) {
    withdrawWarning?.();
    withdrawWarning = text === undefined ? undefined : context.notify(text);
  }

  /** A project that is gone stays open and empty, as closing it would throw away its unsaved screens. */
  function show(known: Project, record: Awaited<ReturnType<typeof store.read>>) {
    const project = record && record.name !== known.name ? { ...known, name: record.name } : known;
    if (project !== known) rememberProject(project);
    warn(
      record
        ? undefined
        : `“${project.name}” is no longer stored: it may have been deleted in another browser tab.`,
    );
    const files = listFiles(record?.files ?? []);
    const before = current.getState();
    if (before.project === project && JSON.stringify(before.files) === JSON.stringify(files)) return;
    current.setState({ isRestoring: false, project, files });
  }

  async function refresh() {
    changes.setState((count) => count + 1);
    const before = current.getState();
    const recalled = before.isRestoring ? recallProject() : undefined;
    const project = recalled ? toProject(recalled) : before.project;
    const isStillWanted = () => {
      const now = current.getState();
      return !context.signal.aborted && (now.isRestoring || now.project?.id === project?.id);
    };
    try {
      const record = project && (await store.read(project.id));
      if (project && isStillWanted()) show(current.getState().project ?? project, record);
    } catch (error) {
      if (isStillWanted()) warn(`“${project?.name}” cannot be read. ${(error as Error).message}`);
    }
    if (current.getState().isRestoring) current.setState({ isRestoring: false });
  }

  context.onDispose(store.close);
  context.effect(() => {
    const opened = (channel = new BroadcastChannel('mullion-designer'));
    const catchUp = () => void refresh();
    opened.onmessage = catchUp;
    // A page that the browser had frozen has missed its messages.
    document.addEventListener('resume', catchUp);
    catchUp();
    return () => {
      document.removeEventListener('resume', catchUp);
      opened.close();
      channel = undefined;
    };
  });

  function leave() {
    const { project } = current.getState();
    if (!project) return;
    context.events.publish(projectClosed, project);
    rememberProject(undefined);
    warn();
    current.setState({ project: undefined, files: [] });
  }

  return {
    current,
    changes,
    store,
    leave,

    /** Leaves the open project only once the other one has been read. */
    async enter(id: string) {
      const record = await store.read(id);
      if (!record)
        throw new MullionError('PROJECT_GONE', 'The project has been deleted in another browser tab.');
      leave();
      const project = toProject(record);
      rememberProject(project);
      show(project, record);
    },

    requireProject(): Project {
      const { project } = current.getState();
      if (project) return project;
      throw new MullionError('NO_PROJECT', 'No project is open. Create or open one first.');
    },
  };
}

export type Workspace = ReturnType<typeof createWorkspace>;
