import type { Project } from '../project/read-project.ts';

/** The name of the module or library to which a project's styles are confined. A page's have none. */
export function confinedName(project: Project): string | undefined {
  return project.kind === 'module' ? project.name : project.library;
}
