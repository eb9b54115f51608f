import type { News } from '../protocol.ts';
import { fetchPage, follow, isBusy, isPage, readAnswer, type Answer } from './live-page.ts';
import { site, worker, type FetchEvent } from './scope.ts';
import { change, get, getIndex, pageKey, peekIndex, saveOrDropPage, type Index } from './store.ts';

/** How long a reload waits for a server that does not answer. */
const patience = 4000;
/** How long a stored page has the processor to itself before the server is asked for a newer one. */
const headStart = 200;
const root = new URL(site).pathname;
/** The page says so in the worker's URL, as it must be known before the index is read. */
const isRoutedByPath = new URL(location.href).searchParams.has('paths');
/** The last address that proved to be the server's own. The reload that follows must wait for it, however slow. */
let lastOther: string | undefined;

/** An address without its values. A server that gave the page for one address of a shape is taken to do so for all. */
export function shapeOf(address: string): string {
  const { pathname, searchParams } = new URL(address);
  return `${pathname}?${[...new Set(searchParams.keys())].sort().join('&')}`;
}

/** While the index is unknown, whether it may be the page's address. */
function isOwn(address: string, index: Index | undefined) {
  if (index && !index.page) return false;
  const { pathname } = new URL(address);
  if (pathname === root || pathname === `${root}index.html`) return true;
  if (!index) return isRoutedByPath;
  return index.claims.some((claim) => `${pathname}/`.startsWith(`${claim}/`));
}

export function answerNavigation(event: FetchEvent): void {
  if (isOwn(event.request.url, peekIndex())) event.respondWith(answer(event));
}

async function answer(event: FetchEvent): Promise<Response> {
  const { request } = event;
  const index = await getIndex();
  const { page } = index;
  if (!page || !isOwn(request.url, index)) return fetch(request);
  const shape = shapeOf(request.url);
  // Any other may be a download, or the return from a sign-in, so the server has its say.
  const isKnown = index.shapes.includes(shape);
  const isReload = request.cache === 'no-cache' || request.cache === 'reload';
  const stored = await get(pageKey, page.hash);

  /** Learns from the server's answer, and gives what a page that was started from the store must hear. */
  async function learn(said: Answer): Promise<News | undefined> {
    if (!page || said === 'silent') return;
    if (said === 'other') lastOther = request.url;
    // What the server does with one address says nothing of the site.
    const isAboutSite = said !== 'other' || request.url === page.source;
    const general = isAboutSite ? said : await fetchPage(page.source, page.marker);
    // The page must hear the news even if the store is full.
    await change(async (latest) => {
      if (!latest.page) return;
      if (said === 'other') {
        latest.shapes = latest.shapes.filter((known) => known !== shape);
        await saveOrDropPage(latest);
      }
      await follow(latest, general);
    }).catch(() => {});
    if (said === 'other') return 'mullion:withdrawn';
    return said.marker.build === page.marker.build ? undefined : 'mullion:outdated';
  }

  async function tell(said: Answer) {
    const news = await learn(said);
    if (news) (await worker.clients.get(event.resultingClientId))?.postMessage(news);
  }

  if (stored && isKnown && !isReload && !page.isDoubted) {
    // By URL: if this visit has woken the worker, Chromium rejects a late fetch of its request, or of a copy.
    const ask = () => fetchPage(request.url, page.marker);
    event.waitUntil(new Promise((done) => setTimeout(done, headStart)).then(ask).then(tell));
    return stored;
  }

  const live = fetch(request);
  const mayGiveUp = stored && (isKnown || (isReload && request.url !== lastOther));
  const timeout = mayGiveUp && new Promise<undefined>((done) => setTimeout(done, patience));
  const response = await Promise.race(timeout ? [live, timeout] : [live]).catch(() => undefined);
  if (response && !(isBusy(response) && stored && isKnown && !isReload)) {
    // A download is not read twice.
    const copy = isPage(response) ? response.clone() : withoutBody(response);
    event.waitUntil(readAnswer(Promise.resolve(copy), page.marker).then(learn));
    return response;
  }
  if (!stored) return live;
  event.waitUntil(readAnswer(live, page.marker).then(tell));
  return stored;
}

/** A redirect's status reads as 0, which no response can be made with. */
const withoutBody = ({ status }: Response) => new Response(null, { status: status || 302 });
