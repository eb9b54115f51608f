// Several users may publish into one folder, which a web server reads through its group. So whatever is made here
// gives the access that its surroundings give, whatever the umask and the primary group of the user who makes it.
import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { chmod, chown, mkdir, open, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { renameOver } from './rename-over.ts';

const find = (path: string) => stat(path).catch(() => undefined);

/** Gives a new file or folder the group of `model`, and the mode that `choose` makes of its own. */
async function imitate(path: string, model: Stats, choose: (own: number) => number) {
  if (process.platform === 'win32') return;
  const own = await stat(path);
  let mode = choose(own.mode) & 0o7777;
  // What root leaves behind would lock the folder's owner out.
  const uid = process.getuid?.() === 0 ? model.uid : own.uid;
  if (uid !== own.uid || model.gid !== own.gid) {
    // A user outside the group can't give it the file, and its members must read it all the same.
    await chown(path, uid, model.gid).catch(() => (mode |= (mode & 0o050) >> 3));
  }
  // Some file systems have no modes.
  if (mode !== (own.mode & 0o7777)) await chmod(path, mode).catch(() => {});
}

/** Makes a folder that no other process knows of yet. */
export async function makeOwnFolder(path: string): Promise<void> {
  const parent = await stat(dirname(path));
  try {
    await mkdir(path);
  } catch (error) {
    // While the parent is empty, another publisher that makes it too may rename its own over it.
    const isReplaced = (await find(dirname(path)))?.ino !== parent.ino;
    if (isReplaced) return makeOwnFolder(path);
    throw error;
  }
  // A folder that is everyone's, such as /tmp, is no model.
  if (!(parent.mode & 0o1000 && parent.mode & 0o002))
    await imitate(path, parent, (own) => own | (parent.mode & 0o2075));
}

/** Makes a folder and those above it. Each appears with its access in place, even if this process is killed. */
export async function makeFolders(path: string): Promise<void> {
  if (await find(path)) return;
  await makeFolders(dirname(path));
  const staged = join(dirname(path), `.${randomUUID()}`);
  try {
    await makeOwnFolder(staged);
    if (!(await find(path))) await renameOver(staged, path);
  } catch (error) {
    if (!(await find(path))) throw error;
  } finally {
    await rm(staged, { recursive: true, force: true });
  }
}

/** Writes a file that is about to be renamed over `target`. */
export async function stageFile(file: string, bytes: Buffer, target: string): Promise<void> {
  const replaced = await find(target);
  const model = replaced ?? (await stat(dirname(target)));
  const handle = await open(file, 'wx');
  try {
    await handle.writeFile(bytes);
    await imitate(file, model, (own) => (replaced ? model.mode : own | (model.mode & 0o064)));
    // Otherwise a power cut could leave the new name on an empty file.
    await handle.sync();
  } finally {
    await handle.close();
  }
}
