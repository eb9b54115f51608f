import { readFile } from 'node:fs/promises';
import { describeViolation } from '../../page/describe-violation.ts';
import { headersFor } from '../../serve/headers-for.ts';
import { readBuildFile } from '../builds/dev-build.ts';
import { ownPath, type Session } from '../create-session.ts';
import { findPlaces } from './find-places.ts';

/** The least that the loader takes for a remote. Its module is the script that the page already has. */
const remoteEntry = `document.currentScript.mullion = { format: 1, container: 'mullionDev', requires: {}, shares: [], chunks: {}, styles: [] };
self.mullionDev = { init() {}, get: () => import('${ownPath}client/client.js').then((client) => () => client) };
`;

export function fileResponse(path: string, content: Buffer | string | undefined): Response {
  if (content === undefined) return new Response('404 Not Found\n', { status: 404 });
  return new Response(Buffer.from(content), {
    headers: { 'Content-Type': headersFor(path)['Content-Type'] },
  });
}

/** The builds, the page's script and its stream of events. */
export async function answerOwnPath(session: Session, url: URL): Promise<Response> {
  const path = url.pathname.slice(ownPath.length);
  if (path === 'events') return streamStatus(session);
  if (path === 'places')
    return new Response(findPlaces(url.searchParams.get('stack') ?? '', session.builds()));
  if (path === 'boot.js') return fileResponse(path, (await session.boot) ?? '');
  if (path === 'remote-entry.js') return fileResponse(path, remoteEntry);
  if (/^client\/[a-z-]+\.js(\.map)?$/.test(path)) {
    return fileResponse(path, await readFile(new URL(`../${path}`, import.meta.url)).catch(() => undefined));
  }
  const [, id, file = ''] = /^builds\/(\w+)\/(.+)/.exec(path) ?? [];
  const build = session.builds().find((build) => build.id === id);
  return fileResponse(path, build && readBuildFile(build, decodeURIComponent(file)));
}

/** What a page tells the server: that it can't take a save, that a release would wait, or that its policy has blocked something. */
export function hearFromPage(session: Session, { pathname, searchParams, origin }: URL): Response {
  const [, subject, id = ''] = pathname.slice(ownPath.length - 1).split('/');
  if (subject === 'replace') {
    session.replace(id);
    return new Response();
  }
  if (subject === 'wait') {
    // A view's title may hold anything, and a terminal would obey its control characters.
    session.warn((searchParams.get('text') ?? '').replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' '));
    return new Response();
  }
  if (subject !== 'violation') return fileResponse(pathname, undefined);
  // The text goes to a terminal.
  const read = (name: string) => (searchParams.get(name) ?? '').replace(/[^!-~]/g, '');
  const text = describeViolation({ directive: read('directive'), blocked: read('blocked') }, origin);
  session.warn(text);
  return new Response(text);
}

function streamStatus(session: Session): Response {
  let unsubscribe: () => void;
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = () =>
        controller.enqueue(Buffer.from(`retry: 500\ndata: ${JSON.stringify(session.status())}\n\n`));
      unsubscribe = session.subscribe(send);
      send();
    },
    cancel: () => unsubscribe(),
  });
  return new Response(stream, { headers: { 'Content-Type': 'text/event-stream' } });
}
