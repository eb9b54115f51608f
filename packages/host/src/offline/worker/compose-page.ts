// The page as it is stored: the server's, with the script that only a stored page needs.
import { markerTag } from '../protocol.ts';

const shellTag = /<script src=("[^"]+\/main\.js" integrity="[^"]+" crossorigin)><\/script>/;

/** One character for each byte, so that a place in the text is a place in the bytes. */
export const toText = (bytes: ArrayBuffer) => new TextDecoder('latin1').decode(bytes);

export async function composePage(live: ArrayBuffer, script: ArrayBuffer) {
  const text = toText(live);
  const [marker, shell] = [markerTag.exec(text), shellTag.exec(text)?.[1]];
  if (!marker) return;
  const at = marker.index + marker[0].length;
  // As a file, the shell is parsed on another thread while React runs. Inside the page, it would be parsed after.
  const preload = shell ? `<link rel="preload" as="script" href=${shell}>` : '';
  return new Blob([
    live.slice(0, at),
    preload,
    '<script>',
    script,
    '</script>',
    live.slice(at),
  ]).arrayBuffer();
}
