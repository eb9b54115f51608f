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
  // Safari plays no media from a whole file where it asked for a part.
  if (request.headers.has('Range') || !(index ? findHash(index, key) : insideRelease.test(key))) return;
  event.respondWith(answer(request));
}

async function answer(request: Request): Promise<Response> {
  const key = keyOf(request);
  const hash = findHash(await getIndex(), key);
  // The manifest has the last word on what a release holds.
  const isWanted = hash && (!request.integrity || request.integrity.includes(hash));
  return (isWanted ? await get(key, hash) : undefined) ?? fetch(request);
}
