// What the server says of the page now, and what follows for the stored one.
import { markerTag, parseMarker, storedPageFile, type Marker } from '../protocol.ts';
import { composePage, toText } from './compose-page.ts';
import { site } from './scope.ts';
import { get, hashOf, pageKey, put, save, saveOrDropPage, uninstall, type Index } from './store.ts';

export interface LivePage {
  readonly marker: Marker;
  readonly bytes: ArrayBuffer;
  readonly headers: Headers;
}

/** `silent` is a server that is down or busy. `other` is any other answer: a sign-in, a refusal, or another page. */
export type Answer = LivePage | 'silent' | 'other';

export const shellFolderOf = ({ version }: Marker) => `${site}shell/${version}/`;

/** A bucket gives the page for a deep link as its error document. */
export const isPage = ({ status, headers }: Response) =>
  [200, 403, 404].includes(status) && /^text\/html/i.test(headers.get('Content-Type') ?? '');

export const isBusy = ({ status }: Response) => status >= 500 || status === 408 || status === 429;

export async function readAnswer(pending: Promise<Response>, { application }: Marker): Promise<Answer> {
  try {
    const response = await pending;
    if (isBusy(response)) return 'silent';
    if (!isPage(response)) return 'other';
    const bytes = await response.arrayBuffer();
    const marker = parseMarker(markerTag.exec(toText(bytes))?.[1]);
    return marker?.application === application ? { marker, bytes, headers: response.headers } : 'other';
  } catch {
    return 'silent';
  }
}

export function fetchPage(url: string, marker: Marker): Promise<Answer> {
  const signal = AbortSignal.timeout(60_000);
  const headers = { Accept: 'text/html' };
  return readAnswer(fetch(url, { cache: 'no-cache', redirect: 'manual', headers, signal }), marker);
}

/** Stores the page. Its shell's release must be stored already. */
export async function storePage(index: Index, { marker, bytes: live, headers }: LivePage, source: string) {
  const folder = shellFolderOf(marker);
  const script = await get(
    folder + storedPageFile,
    index.releases[folder]?.hashes[folder + storedPageFile] ?? '',
  );
  const bytes = script && (await composePage(live, await script.arrayBuffer()));
  if (!bytes) return;
  // Even if the bytes are the same, as a header such as the server's own policy may have changed.
  await put(pageKey, bytes, headers);
  index.page = { marker, hash: await hashOf(bytes), source };
}

/** Brings the store in line with an answer for the page's own address. */
export async function follow(index: Index, answer: Answer): Promise<void> {
  if (answer === 'other') return uninstall();
  if (answer === 'silent' || !index.page) return;
  // Another shell is stored only once it has started.
  if (answer.marker.build !== index.page.marker.build) {
    index.page.isDoubted = true;
    return saveOrDropPage(index);
  }
  // A server may fill something into its page.
  await storePage(index, answer, index.page.source);
  await save(index);
}
