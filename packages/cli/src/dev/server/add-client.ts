import { withoutMarker } from '../../page/offline-marker.ts';
import { ownPath } from '../create-session.ts';

/** Adds two scripts ahead of the page's own. They come from its origin, so its policy stays as the site wrote it. */
export function addClient(original: Buffer, page: string): Buffer {
  // A service worker would hide the next save.
  const html = withoutMarker(original);
  const scripts =
    `<script src="${ownPath}boot.js"></script>` +
    `<script type="module" src="${ownPath}client/client.js" data-mullion-dev="${page}"></script>`;
  // Latin-1 keeps every byte as it is, and the policy has hashes of them.
  const tags = html.toString('latin1').matchAll(/<!--[^]*?-->|(<script\b|<\/head\s*>)/gi);
  const at = [...tags].find(([, place]) => place)?.index ?? html.length;
  return Buffer.concat([html.subarray(0, at), Buffer.from(scripts), html.subarray(at)]);
}
