import { ownPath } from '../create-session.ts';

/** Adds the one script. It comes from the page's origin, so the page's policy stays as the site wrote it. */
export function addClient(html: Buffer, page: string): Buffer {
  const script = `<script type="module" src="${ownPath}client/client.js" data-mullion-dev="${page}"></script>`;
  // Latin-1 keeps every byte as it is, and the policy has hashes of them.
  const tags = html.toString('latin1').matchAll(/<!--[^]*?-->|<script\b[^]*?<\/script|(<\/head\s*>)/gi);
  const at = [...tags].find(([, headEnd]) => headEnd)?.index ?? html.length;
  return Buffer.concat([html.subarray(0, at), Buffer.from(script), html.subarray(at)]);
}
