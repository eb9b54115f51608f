import { shortHash } from '../release/short-hash.ts';

/** The service worker: in its shell's release, and for the live one also beside the site's page, which it may then answer for. */
export const workerFile = 'mullion-worker.js';
/** The script that the worker puts into the page that it stores, behind the marker. */
export const storedPageFile = 'stored-page.js';

/** The tag that makes a page install the worker. By it, the worker tells this page from any other. */
export function writeMarker(packageName: string, version: string, page: string): string {
  const content = `${shortHash(packageName)} ${encodeURIComponent(version)} ${shortHash(page, 16)}`;
  return `<meta name="mullion-offline" content="${content}">`;
}

const markerTag = /<meta name="mullion-offline" content="[^"]*">/;
export const hasMarker = (page: string): boolean => markerTag.test(page);

/** The page as one that installs no worker, and removes any. Latin-1 keeps every other byte as it is. */
export const withoutMarker = (page: Buffer): Buffer =>
  Buffer.from(page.toString('latin1').replace(markerTag, ''), 'latin1');
