import type { Order, Receipt, WantedRelease } from '../protocol.ts';
import { shapeOf } from './answer-navigation.ts';
import { fetchPage, follow, shellFolderOf, storePage } from './live-page.ts';
import { site } from './scope.ts';
import { sizeOf, storeRelease } from './store-release.ts';
import { listKeys, pageKey, save, sweep, type Index } from './store.ts';

const mostShapes = 200;

/** The browser, or the user, may have deleted files. Says whether all were there. */
async function takeStock(index: Index) {
  const keys = await listKeys();
  let isWhole = keys.has(pageKey);
  for (const release of Object.values(index.releases)) {
    const present = Object.entries(release.sizes).filter(([url]) => keys.has(url));
    isWhole &&= present.length === Object.keys(release.sizes).length;
    release.sizes = Object.fromEntries(present);
  }
  return isWhole;
}

/** The site's folder, unless the server gives the page only under its own name or a view's path. */
async function findPage({ address, marker }: Order) {
  const answer = await fetchPage(site, marker);
  const source = address.replace(/[?#].*/, '');
  if (answer !== 'other' || source === site) return { answer, source: site };
  return { answer: await fetchPage(source, marker), source };
}

/** Whether an order would drop a release that a better informed page has asked for. A clock may have been set back. */
function isOutOfDate({ page, releases, since = 0 }: Index, wanted: Order['releases'], time: number) {
  const isDropped = (folder: string) =>
    !folder.startsWith(`${site}shell/`) && !wanted.some((other) => other.folder === folder);
  return page && time < since && since <= Date.now() && Object.keys(releases).some(isDropped);
}

/** Makes the store hold what a page that has started asks for, and nothing else. */
export async function carryOut(index: Index, order: Order): Promise<Receipt> {
  const { marker, liveShell, releases, since = Date.now(), limit, only } = order;
  if (isOutOfDate(index, releases, since)) return { isStored: true, missing: [] };
  const signature = JSON.stringify([marker, liveShell, releases, limit, only]);
  const missing: Receipt['missing'][number][] = [];
  const isWhole = await takeStock(index);
  const learn = (...others: string[]) => {
    const addresses = order.isFromStore ? others : [order.address, ...others];
    const shapes = new Set([...addresses.map(shapeOf), ...index.shapes]);
    Object.assign(index, { claims: order.claims, shapes: [...shapes].slice(0, mostShapes) });
  };
  if (isWhole && signature === index.signature && !index.page?.isDoubted) {
    learn();
    index.since = Math.max(since, index.since ?? 0);
    await save(index);
    return { isStored: true, missing };
  }

  // This also shows that the network is up. Without one, the order may be older than the store.
  const { answer, source } = await findPage(order);
  await follow(index, answer);
  if (typeof answer === 'string') return { isStored: answer === 'silent' && Boolean(index.page), missing };

  const store = (wanted: WantedRelease, room: number) =>
    storeRelease(index, wanted, room, only).then(
      () => true,
      ({ message }: Error) => void missing.push({ folder: wanted.folder, reason: message }),
    );
  index.signature = undefined;
  index.since = since;
  // The shell before stays until this one is whole.
  if (answer.marker.build === marker.build) {
    const folder = shellFolderOf(marker);
    if (index.page?.marker.version === marker.version && index.page.marker.build !== marker.build)
      Reflect.deleteProperty(index.releases, folder);
    if (await store({ folder }, limit)) await storePage(index, answer, source);
    learn(source);
  }

  const shell = index.page && shellFolderOf(index.page.marker);
  const wanted = shell ? releases : [];
  const folders = new Set([shell, ...wanted.map(({ folder }) => folder)]);
  for (const [folder, release] of Object.entries(index.releases)) {
    if (folders.has(folder)) continue;
    // A shell that is too large is remembered, and not fetched again at every visit.
    if (folder === shellFolderOf(marker)) release.sizes = {};
    else Reflect.deleteProperty(index.releases, folder);
  }
  await sweep(index);

  let room = limit - sizeOf(index.releases[shell ?? '']);
  for (const release of wanted) {
    const { folder } = release;
    if (!only || folder in index.releases || only.some((url) => url.startsWith(folder)))
      await store(release, room);
    room -= sizeOf(index.releases[folder]);
    await save(index);
  }
  if (missing.length === 0) index.signature = signature;
  await sweep(index);
  return { isStored: Boolean(shell), missing };
}
