import { realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';

export type Found =
  | { readonly kind: 'file'; readonly file: string; readonly path: string; readonly size: number }
  | { readonly kind: 'folder' | 'missing' | 'malformed' };

const absent = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP']);

/** Maps a request's path to a file, never to one outside the site or hidden in it. */
export async function findSiteFile(site: string, pathname: string): Promise<Found> {
  let path: string;
  try {
    path = decodeURIComponent(pathname);
  } catch {
    return { kind: 'malformed' };
  }
  if (!path.startsWith('/') || path.includes('\0')) return { kind: 'malformed' };
  // One test refuses `..`, dotfiles such as .git and .env, and Windows' separator.
  if (/\/\.(?!well-known\/)|\\/.test(path)) return { kind: 'missing' };
  if (path.endsWith('/')) path += 'index.html';

  try {
    // The site is resolved anew each time, because a deployment may swap it as a symbolic link.
    const [root, file] = await Promise.all([realpath(site), realpath(join(site, path))]);
    if (!file.startsWith(join(root, sep))) return { kind: 'missing' };
    const stats = await stat(file);
    if (stats.isFile()) return { kind: 'file', file, path, size: stats.size };
    return { kind: stats.isDirectory() && !pathname.endsWith('/') ? 'folder' : 'missing' };
  } catch (error) {
    if (absent.has((error as NodeJS.ErrnoException).code ?? '')) return { kind: 'missing' };
    throw error;
  }
}
