import { storedPageFile, type WantedRelease } from '../protocol.ts';
import { hashOf, put, type Index, type StoredRelease } from './store.ts';

/** For debuggers, lawyers and other hosts. A page never asks for them. */
const unneeded = /\.map$|\.LICENSE\.txt$|^(mf-entry\.js|mf-stats\.json|mullion-worker\.js)$/;

class TooLarge extends Error {
  override message = 'It does not fit into the size that the shell allows.';
}

export const sizeOf = (release: StoredRelease | undefined) =>
  Object.values(release?.sizes ?? {}).reduce((sum, size) => sum + size, 0);

async function download(url: string, init: RequestInit) {
  const response = await fetch(url, { ...init, signal: AbortSignal.timeout(120_000) });
  if (response.status !== 200) throw new Error(`The server answered ${response.status} for ${url}.`);
  return response;
}

async function describeRelease({ folder, credentials }: WantedRelease, cache: RequestCache) {
  const response = await download(`${folder}release.json`, { credentials, cache });
  const { kind, files } = (await response.json()) as { kind: string; files: Record<string, string> };
  const hashes = Object.entries(files)
    .filter(([path]) => !unneeded.test(path) && !(kind === 'shell' && path === 'index.html'))
    .map(([path, hash]) => [new URL(path.replace(/[%?#]/g, encodeURIComponent), folder).href, hash] as const)
    .filter(([url]) => url.startsWith(folder));
  return { hashes: Object.fromEntries(hashes), sizes: {} };
}

/** Stores what is missing of a release, in `room` bytes for all of it. Throws, saying why, if that can't be done. */
export async function storeRelease(
  index: Index,
  wanted: WantedRelease,
  room: number,
  only?: readonly string[],
) {
  const { folder, credentials, integrity } = wanted;
  const isListed = (known?: StoredRelease) =>
    known && (!integrity || Object.values(known.hashes).some((hash) => integrity.includes(hash)));
  // The second try gets past a bad copy in the browser's cache.
  const tries = ['default', 'reload'] as const;

  for (const cache of tries)
    if (!isListed(index.releases[folder])) index.releases[folder] = await describeRelease(wanted, cache);
  const release = index.releases[folder];
  if (!release || !isListed(release)) {
    Reflect.deleteProperty(index.releases, folder);
    throw new Error('Its release.json does not have the hash that the manifest gives.');
  }
  let used = sizeOf(release);

  async function readWithinRoom({ body }: Response) {
    const count = new TransformStream<Uint8Array, Uint8Array>({
      transform(piece, stream) {
        if ((used += piece.length) > room) throw new TooLarge();
        stream.enqueue(piece);
      },
    });
    return new Response(body?.pipeThrough(count)).arrayBuffer();
  }

  const storeFile = async (url: string) => {
    for (const cache of tries) {
      const response = await download(url, { credentials, cache });
      const bytes = await readWithinRoom(response);
      if ((await hashOf(bytes)) === release.hashes[url]) {
        await put(url, bytes, response.headers);
        return void (release.sizes[url] = bytes.byteLength);
      }
      used -= bytes.byteLength;
    }
    throw new Error(`${url} does not match its hash.`);
  };

  const isAsked = (url: string) => !only || only.includes(url) || url === folder + storedPageFile;
  const missing = Object.keys(release.hashes).filter((url) => !(url in release.sizes) && isAsked(url));
  const cannotFit = used > room || (missing.length > 0 && (release.exceeds ?? -1) >= room);
  const outcomes = cannotFit ? [] : await Promise.allSettled(missing.map(storeFile));
  if (cannotFit || used > room) {
    // Half a release would open, and then fail the user in the middle of their work.
    Object.assign(release, { sizes: {}, exceeds: Math.max(room, release.exceeds ?? 0) });
    throw new TooLarge();
  }
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}
