import type { Release } from '@mullion/manifest';
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import { scriptPathOf } from '../manifest/entries.ts';
import { readBuild } from './read-build.ts';

/** What is wrong with the build in a folder of the site, if there is one. A server may keep source maps to itself. */
export function findBuildDamage(storage: Storage, folder: string): Promise<string | undefined> {
  return readBuild(storage, folder, storage.kind === 'web' ? /\.map$/ : undefined).then(
    () => undefined,
    (error: unknown) => {
      if (error instanceof CliError && error.code.startsWith('BUILD_')) return error.message;
      throw error;
    },
  );
}

/** A browser checks only the hashes of the strongest kind among them, and needs one of those to match. */
export function passesIntegrity(bytes: Buffer, integrity: string): boolean {
  const hashes = integrity.trim().split(/ +/).sort();
  const algorithm = (hashes.at(-1) ?? '').slice(0, 6);
  const digest = createHash(algorithm).update(bytes).digest();
  return hashes.some(
    (hash) => hash.startsWith(algorithm) && digest.equals(Buffer.from(hash.slice(7), 'base64')),
  );
}

export function findScriptDamage(
  label: string,
  bytes: Buffer | undefined,
  { integrity }: Release,
): string | undefined {
  if (!bytes) return `${label} is missing.`;
  if (!integrity || passesIntegrity(bytes, integrity)) return;
  const isWeakerRight = integrity
    .trim()
    .split(/ +/)
    .some((hash) => passesIntegrity(bytes, hash));
  return isWeakerRight
    ? `${label} does not match the strongest hash of its integrity in the manifest, which is the only one that a browser checks.`
    : `${label} does not match its integrity in the manifest.`;
}

/** What is wrong with a release's files. One that is served from elsewhere is taken on trust. */
export async function findDamage(storage: Storage, release: Release): Promise<string | undefined> {
  const path = scriptPathOf(release);
  if (path === undefined) return;
  return (
    findScriptDamage(path, (await storage.read(path))?.bytes, release) ??
    (path.includes('/') ? findBuildDamage(storage, posix.dirname(path)) : undefined)
  );
}

export async function isPresent(storage: Storage, release: Release): Promise<boolean> {
  return (await findDamage(storage, release)) === undefined;
}
