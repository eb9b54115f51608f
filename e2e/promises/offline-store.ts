// Playwright's storage state leaves out Cache Storage, where the service worker keeps its store.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../scripts/sites/write-whole.js';

interface OfflineStore {
  readonly origin: string;
  readonly workerUrl: string;
  /** Each one's body is in the file that is named after its index. */
  readonly entries: { readonly cache: string; readonly url: string; readonly headers: [string, string][] }[];
}

/** Writes the caches of the page's origin, and the address of its worker, into a folder. */
export async function saveOfflineStore(page: Page, folder: string): Promise<void> {
  const { entries, ...rest } = await page.evaluate(async () => {
    const entries = [];
    for (const cache of await caches.keys()) {
      for (const { url } of await (await caches.open(cache)).keys()) {
        const response = await caches.match(url, { cacheName: cache });
        if (!response) continue;
        const body = new Uint8Array(await response.arrayBuffer());
        entries.push({ cache, url, headers: [...response.headers], body });
      }
    }
    const { active } = await navigator.serviceWorker.ready;
    return { origin, workerUrl: active?.scriptURL ?? '', entries };
  });
  const store: OfflineStore = { ...rest, entries: entries.map(({ body, ...entry }) => entry) };
  writeWhole(join(folder, 'store.json'), JSON.stringify(store));
  entries.forEach(({ body }, index) => writeWhole(join(folder, String(index)), body));
}

/**
 * Fills the caches of the page's origin from such a folder, and installs the worker that the server now gives.
 * Only the origin differs, as ports do.
 */
export async function restoreOfflineStore(page: Page, folder: string): Promise<void> {
  // Latin-1 has one character for each byte, so any file passes through it whole.
  const read = (file: string) => readFileSync(join(folder, file), 'latin1');
  const recorded = (JSON.parse(read('store.json')) as OfflineStore).origin;
  const move = (text: string) => text.replaceAll(recorded, new URL(page.url()).origin);
  const { workerUrl, entries } = JSON.parse(move(read('store.json'))) as OfflineStore;
  const files = entries.map((entry, index) => ({ ...entry, body: move(read(String(index))) }));

  await page.evaluate(
    async ({ workerUrl, files }) => {
      for (const { cache, url, headers, body } of files) {
        const bytes = Uint8Array.from(body, (character) => character.charCodeAt(0));
        await (await caches.open(cache)).put(url, new Response(bytes, { headers }));
      }
      await navigator.serviceWorker.register(workerUrl);
      await navigator.serviceWorker.ready;
    },
    { workerUrl, files },
  );
}
