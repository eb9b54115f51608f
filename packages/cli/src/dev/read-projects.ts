import { statSync } from 'node:fs';
import { CliError } from '../cli-error.ts';
import { findShares } from '../project/find-shares.ts';
import { readProject, type Project } from '../project/read-project.ts';

/** Reads folders that are to run in one page. What it refuses is not mended by a save. */
export function readProjects(folders: readonly string[]): Project[] {
  const seen = new Map<string, string>();
  return folders.map((folder) => {
    const project = read(folder, folders.length > 1);
    const key = `${project.kind} ${project.name}`;
    const other = seen.get(key);
    seen.set(key, folder);
    if (other === undefined) return project;
    throw new CliError(
      'PROJECTS_CLASH',
      project.kind === 'shell'
        ? `'${other}' and '${folder}' are both shells, and a page has one. Leave one out.`
        : `'${other}' and '${folder}' both hold the module '${project.name}'. Leave one out, or change its mullion.name.`,
    );
  });
}

function read(folder: string, isOneOfSeveral: boolean): Project {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new CliError('NO_PACKAGE', `'${folder}' is not a folder. Name the folder of a module or a shell.`);
  try {
    const project = readProject(folder, {});
    findShares(project);
    return project;
  } catch (error) {
    if (isOneOfSeveral && error instanceof CliError)
      error.message = `'${folder}' cannot be developed. ${error.message}`;
    throw error;
  }
}
