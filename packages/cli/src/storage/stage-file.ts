import { open, stat } from 'node:fs/promises';

/** Writes a file that is about to be renamed over `target`, with the permissions that the target has. */
export async function stageFile(file: string, bytes: Buffer, target: string): Promise<void> {
  const replaced = await stat(target).catch(() => undefined);
  const handle = await open(file, 'wx');
  try {
    await handle.writeFile(bytes);
    if (replaced) await handle.chmod(replaced.mode);
    // Otherwise a power cut could leave the new name on an empty file.
    await handle.sync();
  } finally {
    await handle.close();
  }
}
