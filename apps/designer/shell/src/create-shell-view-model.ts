import { projectService, type Project, type Projects } from '@mullion/designer';
import { createCommand, type Dispose, type ModuleContext } from '@mullion/infrastructure';
import { inLocalStorage } from '@mullion/infrastructure/storage';
import { createStore } from 'zustand/vanilla';

interface Workspace {
  /** Absent while Explorer is not running. */
  readonly projects?: Projects;
  readonly project?: Project;
  readonly isWaiting: boolean;
}

export function createShellViewModel(context: ModuleContext) {
  const { services, modules } = context;
  const workspace = createStore<Workspace>(() => ({ isWaiting: true }));
  let stopWatching: Dispose | undefined;

  /** The shell outlives every release of Explorer, so it looks the service up after each change of a module. */
  function refresh() {
    const projects = services.has(projectService) ? services.get(projectService) : undefined;
    if (projects !== workspace.getState().projects) {
      stopWatching?.();
      stopWatching = projects?.current.subscribe(refresh);
    }
    const current = projects?.current.getState();
    const isWaiting = current?.isRestoring ?? modules.get('explorer')?.state === 'loading';
    workspace.setState({ projects, project: current?.project, isWaiting });
  }
  modules.subscribe(refresh);

  const projectCommand = (action: 'create' | 'open' | 'openSample' | 'import' | 'close') =>
    createCommand({
      execute: () => workspace.getState().projects?.[action](),
      canExecute() {
        const { projects, project, isWaiting } = workspace.getState();
        return action === 'close' ? project !== undefined : projects !== undefined && !isWaiting;
      },
      observes: [workspace],
    });

  return {
    workspace,
    refresh,
    /** Percentages: the side columns of the page's width, and the upper panels of their column's height. */
    sizes: context.state('sizes', {
      version: 1,
      initial: { left: 21, right: 25, explorer: 34, toolbox: 56 },
      storage: inLocalStorage(),
    }),
    newProject: projectCommand('create'),
    openProject: projectCommand('open'),
    openSample: projectCommand('openSample'),
    importProject: projectCommand('import'),
    exit: projectCommand('close'),
  };
}

export type ShellViewModel = ReturnType<typeof createShellViewModel>;
