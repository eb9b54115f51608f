import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../project/read-project.ts';
import { styleFile } from '../sources/file-kinds.ts';

/** The stylesheets in a project's `src`. One may use a name that another defines, without importing it. */
export function readOwnStyles({ folder }: Pick<Project, 'folder'>): { path: string; text: string }[] {
  const source = join(folder, 'src');
  return (existsSync(source) ? readdirSync(source, { recursive: true, encoding: 'utf8' }) : [])
    .filter((path) => styleFile.test(path))
    .map((path) => ({ path, text: readFileSync(join(source, path), 'utf8') }));
}
