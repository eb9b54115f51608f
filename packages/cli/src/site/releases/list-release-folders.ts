import type { ListedFile, Storage } from '../../storage/storage.ts';
import { recordFile } from './read-build.ts';

export interface ReleaseFolder {
  readonly path: string;
  readonly files: readonly ListedFile[];
  /** Whether it has a build's record. */
  readonly isBuild: boolean;
}

export const scriptFile = 'remote-entry.js';

/** The folders under `modules/` or `shell/` that hold a release: by version, or as dropped in without one. */
export async function listReleaseFolders(
  storage: Storage,
  top: 'modules' | 'shell',
): Promise<ReleaseFolder[]> {
  const files = await storage.list(top);
  const paths = new Set(files.map(({ path }) => path));
  const holdsRelease = (folder: string) =>
    [recordFile, scriptFile].some((name) => paths.has(`${folder}/${name}`));
  const folders = new Map<string, ListedFile[]>();
  for (const file of files) {
    const parts = file.path.split('/').slice(0, -1);
    const folder = (top === 'shell' ? [2] : [3, 2])
      .map((depth) => parts.slice(0, depth).join('/'))
      .find(holdsRelease);
    if (!folder || folder === top || folder.includes('/.')) continue;
    if (!folders.get(folder)?.push(file)) folders.set(folder, [file]);
  }
  return [...folders]
    .map(([path, files]) => ({ path, files, isBuild: paths.has(`${path}/${recordFile}`) }))
    .sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
}
