import { shortHash } from '../release/short-hash.ts';

const references = /(url\(\s*(?:["']|&quot;)?#|\bhref\s*=\s*["']#)([^\s"'&)]+)/g;

/**
 * An id holds for the whole page, and tools give every image the same ones. So those that an image refers to get
 * an ending that is its own and its owner's. The others stay, as a stylesheet or a script may name them.
 */
export function renameSvgIds(svg: string, owner: string): string {
  const ids = /(\sid\s*=\s*["'])([^"']+)/g;
  const [defined = [], used = []] = [ids, references].map((pattern) =>
    [...svg.matchAll(pattern)].map(([, , id]) => id),
  );
  const ending = shortHash(`${owner} ${svg}`, 6);
  const rename = (id: string) => (defined.includes(id) && used.includes(id) ? `${id}_${ending}` : id);
  const renameLast = (_: string, start: string, id: string) => start + rename(id);
  return svg
    .replace(ids, renameLast)
    .replace(references, renameLast)
    .replace(
      /(\saria-(?:labelledby|describedby)\s*=\s*["'])([^"']+)/g,
      (_, start: string, list: string) => start + list.replace(/\S+/g, rename),
    )
    .replace(/\s(?:begin|end)\s*=\s*["'][^"']+/g, (times) => times.replace(/[\w-]+(?=\.[a-z])/g, rename))
    .replace(/<style[^]*?<\/style>/g, (style) => style.replace(/(#)([\w-]+)(?=[^{}]*\{)/g, renameLast));
}
