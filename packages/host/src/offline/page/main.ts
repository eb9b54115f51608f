// The script that the service worker puts into the page that it stores, right after the preloader. So a visit that
// comes from the network never pays for it.
import type { ModuleEntry } from '@mullion/manifest';
import { readRecord } from '../../catalogs/browser-record.ts';
import type { CatalogContent } from '../../catalogs/catalog.ts';
import type { EarlyDocument } from '../../catalogs/fetch-manifest.ts';
import type { News } from '../protocol.ts';
import { createStorageHold } from './create-storage-hold.ts';
import { keepStoredFallbacks } from './keep-stored-fallbacks.ts';
import type { JoiningHost } from './stored-page.ts';

/** How long an outdated shell may take to show itself. */
const patience = 2000;

const early = (document as EarlyDocument).mullionManifest;
const hosts: JoiningHost[] = [];
/** The manifests that hosts have started from, by their record's key. */
const recalled = new Map<string, CatalogContent>();
let hasAnswer = false;
let isTouched = false;
let isOutdated = false;
const touchedModules = new Set<string | undefined>();
const userEvent = /^(key|pointer|mouse|touch|(dbl)?click|(before)?input|change|submit|paste|drop)/;
const hold = createStorageHold(
  // A shortcut, or another module's event, makes a module act though its views were not touched.
  (module) => isTouched && (touchedModules.has(module) || userEvent.test(self.event?.type ?? '')),
);

function offerReload() {
  isOutdated = true;
  for (const host of hosts) host.offerReload();
}

/** A reload goes to the server. */
function restart() {
  if (isTouched) offerReload();
  else location.reload();
}

const noteAnswer = () => (hasAnswer = true);
early?.response.then(noteAnswer, noteAnswer);
function noteTouch(event: Event) {
  isTouched = true;
  touchedModules.add(
    event
      .composedPath()
      .map((node) => (node as HTMLElement).dataset?.mullionModule)
      .find(Boolean),
  );
}
for (const type of ['keydown', 'pointerdown', 'input']) addEventListener(type, noteTouch, true);

function read(recordKey: string) {
  const content = readRecord<CatalogContent>(recordKey);
  return Array.isArray(content?.modules) ? content : undefined;
}

/** Leaving a page ends its requests, and that is no failure of the manifest. If the page stays after all, it asks again. */
async function askManifest(host: JoiningHost) {
  const asking = new AbortController();
  let isCut = true;
  for (const type of ['beforeunload', 'pagehide'])
    addEventListener(type, () => (isCut = true), { signal: asking.signal });
  while (isCut) {
    isCut = false;
    await host.refresh();
    await new Promise((done) => setTimeout(done));
  }
  asking.abort();
  for (const [key, content] of recalled) keepStoredFallbacks(key, content, host.registry).catch(() => {});
}

(document as EarlyDocument).mullionStored = {
  recall(url, recordKey) {
    const content = hasAnswer && url === early?.url ? undefined : read(recordKey);
    if (content) recalled.set(recordKey, content);
    return content;
  },
  join(host) {
    hosts.push(host);
    if (isOutdated) host.offerReload();
    if (recalled.size > 0) hold.start(host.registry, askManifest(host));
  },
  holdWrites: hold.holdWrites,
};

navigator.serviceWorker.addEventListener('message', ({ data }: MessageEvent<News>) => {
  if (data === 'mullion:withdrawn') restart();
  if (data !== 'mullion:outdated') return;
  offerReload();
  setTimeout(() => isTouched || hosts.some((host) => host.isShown()) || location.reload(), patience);
});
navigator.serviceWorker.startMessages();

try {
  const last = early && read(`manifest:${early.url}`);
  if (last) early.preload(last.modules as ModuleEntry[], last.base);
} catch {
  // Whatever is wrong with it, the host finds it too, and says so.
}
