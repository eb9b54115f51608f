import type { Release } from '@mullion/manifest';
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { CliError } from '../cli-error.ts';
import type { Storage } from '../storage/storage.ts';
import { scriptPathOf } from './entries.ts';
import { readBuild } from './read-build.ts';

/** What is wrong with the build in a folder of the site, if there is one. */
export function findBuildDamage(storage: Storage, folder: string): Promise<string | undefined> {
  return readBuild(storage, folder).then(
    () => undefined,
    (error: unknown) => {
      if (error instanceof CliError && error.code.startsWith('BUILD_')) return error.message;
      throw error;
    },
  );
}

/** What is wrong with a release's files. One that is served from elsewhere is taken on trust. */
export async function findDamage(storage: Storage, release: Release): Promise<string | undefined> {
  const path = scriptPathOf(release);
  if (path === undefined) return;
  const script = await storage.read(path);
  if (!script) return `${path} is missing.`;
  const matches = (hash: string) =>
    createHash(hash.slice(0, 6))
      .update(script.bytes)
      .digest()
      .equals(Buffer.from(hash.slice(7), 'base64'));
  if (release.integrity?.trim().split(/ +/).some(matches) === false) {
    return `${path} does not match its integrity in the manifest.`;
  }
  return path.includes('/') ? findBuildDamage(storage, posix.dirname(path)) : undefined;
}

export async function isPresent(storage: Storage, release: Release): Promise<boolean> {
  return (await findDamage(storage, release)) === undefined;
}
