import type { FetchEvent } from './scope.ts';
import { get, getIndex, peekIndex, type Index } from './store.ts';

const insideRelease = /\/(shell|modules\/[^/]+)\/[^/]+\/./;

/** A retry may add a query to a file's URL. */
const keyOf = ({ url }: Request) => url.replace(/[?#].*/, '');

function findHash({ releases }: Index, key: string) {
  return Object.values(releases).find(({ sizes }) => key in sizes)?.hashes[key];
}

/** Answers for the stored files of releases, and leaves every other request to the browser. */
export function answerFile(event: FetchEvent): void {
  const { request } = event;
  const [index, key] = [peekIndex(), keyOf(request)];
  if (index ? findHash(index, key) : insideRelease.test(key)) event.respondWith(answer(request));
}

async function answer(request: Request): Promise<Response> {
  const key = keyOf(request);
  const hash = findHash(await getIndex(), key);
  // The manifest has the last word on what a release holds.
  const isWanted = hash && (!request.integrity || request.integrity.includes(hash));
  const stored = isWanted ? await get(key, hash) : undefined;
  return stored ? cut(stored, request.headers.get('Range')) : fetch(request);
}

/** Media elements ask for parts. A server may answer any other kind of range with the whole. */
async function cut(whole: Response, range: string | null): Promise<Response> {
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(range ?? '') ?? [];
  if (!from) return whole;
  const bytes = await whole.blob();
  const [first, last] = [Number(from), Math.min(Number(to || Infinity), bytes.size - 1)];
  const headers = new Headers(whole.headers);
  headers.set('Content-Range', `bytes ${first > last ? '*' : `${first}-${last}`}/${bytes.size}`);
  return new Response(bytes.slice(first, last + 1), { status: first > last ? 416 : 206, headers });
}
