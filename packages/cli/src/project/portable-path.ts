import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** Names a file by its package, so that nothing in a build tells where it was built. */
export function portablePath(projectFolder: string, file: string): string {
  const from = (folder: string) => relative(folder, file).replaceAll(sep, '/');
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (folder === projectFolder) break;
    const description = join(folder, 'package.json');
    if (!existsSync(description)) continue;
    const { name } = JSON.parse(readFileSync(description, 'utf8')) as { name?: string };
    if (name) return `${name}/${from(folder)}`;
  }
  return from(projectFolder);
}
