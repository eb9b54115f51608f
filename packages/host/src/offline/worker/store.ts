// The worker's one cache: the page, the files of releases, and an index of both.
import type { Marker } from '../protocol.ts';
import { site, worker } from './scope.ts';

export interface StoredRelease {
  /** The hash of each file that a page may need, by URL. */
  readonly hashes: Record<string, string>;
  /** The bytes of each that is stored. */
  sizes: Record<string, number>;
  /** It is known to need more bytes than this, so it is not fetched again in vain. */
  exceeds?: number;
}

export interface Index {
  readonly formatVersion: 1;
  page?: {
    readonly marker: Marker;
    readonly hash: string;
    /** The URL that it was fetched from. */
    readonly source: string;
    /** The server has given something else since, so it serves only while the network does not. */
    isDoubted?: boolean;
  };
  /** The kinds of address that the server has given the page for. */
  shapes: string[];
  claims: readonly string[];
  readonly releases: Record<string, StoredRelease>;
  /** The `since` of the best informed order. */
  since?: number;
  /** The last order that was carried out in full. */
  signature?: string;
}

const cacheName = `mullion ${site}`;
const indexKey = `${site}.mullion-index`;
export const pageKey = `${site}.mullion-page`;
const createIndex = (): Index => ({ formatVersion: 1, shapes: [], claims: [], releases: {} });

/** Unlike `caches.open`, this creates no cache. */
const find = (key: string) => caches.match(key, { cacheName, ignoreVary: true }).catch(() => undefined);

async function readIndex(): Promise<Index> {
  const index = (await (await find(indexKey))?.json().catch(() => undefined)) as Index | undefined;
  return index?.formatVersion === 1 ? index : createIndex();
}

let current: Index | undefined;
const firstRead = readIndex().then((index) => (current ??= index));
let queue: Promise<unknown> = firstRead;

/** Nothing, for a moment after the worker wakes. */
export const peekIndex = () => current;
export const getIndex = async () => current ?? firstRead;

/** Runs one change at a time, on the index as it is on disk. Each calls `save` for what must last. */
export function change<T>(work: (index: Index) => Promise<T>): Promise<T> {
  const result = queue.then(async () => work((current = await readIndex())));
  queue = result.catch(() => {});
  return result;
}

export const save = (index: Index) => put(indexKey, JSON.stringify(index));

/** Saves a change that limits the stored page's use. If there is no room for that, the page goes, which needs none. */
export const saveOrDropPage = (index: Index) => save(index).catch(() => drop(pageKey));

const drop = async (key: string) => void (await (await caches.open(cacheName)).delete(key));

export async function put(key: string, body: BodyInit, original?: Headers) {
  const headers = new Headers(original);
  // They describe the transfer, and the body is decoded by now.
  for (const name of ['Content-Encoding', 'Content-Length', 'Vary']) headers.delete(name);
  await (await caches.open(cacheName)).put(key, new Response(body, { headers }));
}

export async function hashOf(bytes: BufferSource): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-384', bytes));
  return `sha384-${btoa(String.fromCharCode(...digest))}`;
}

/** A stored copy, if it matches its hash. One that does not is dropped, and the next order replaces it. */
export async function get(key: string, hash: string): Promise<Response | undefined> {
  const response = await find(key);
  if (!response) return;
  const bytes = await response.arrayBuffer().catch(() => undefined);
  if (bytes && (await hashOf(bytes)) === hash) return new Response(bytes, { headers: response.headers });
  await drop(key);
}

export async function listKeys(): Promise<Set<string>> {
  if (!(await caches.has(cacheName))) return new Set();
  return new Set((await (await caches.open(cacheName)).keys()).map(({ url }) => url));
}

/** Saves the index, and deletes every file that it does not list. */
export async function sweep(index: Index) {
  await save(index);
  const listed = new Set(Object.values(index.releases).flatMap(({ sizes }) => Object.keys(sizes)));
  const cache = await caches.open(cacheName);
  for (const key of await listKeys())
    if (!listed.has(key) && key !== indexKey && key !== pageKey) await cache.delete(key);
}

/** The pages that are open stay this worker's until they close, and it then has nothing to answer with. */
export async function uninstall() {
  current = createIndex();
  await Promise.all([caches.delete(cacheName), worker.registration.unregister()]);
}
