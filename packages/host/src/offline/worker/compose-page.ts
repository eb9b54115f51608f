// The page as it is stored: the server's, with two files of its shell put inside.
import { markerTag, storedPageFile } from '../protocol.ts';
import { hashOf } from './store.ts';

const shellTag = /<script src="([^"]+\/main\.js)" integrity="[^"]+" crossorigin><\/script>/;

/** One character for each byte, so that a place in the text is a place in the bytes. */
export const toText = (bytes: ArrayBuffer) => new TextDecoder('latin1').decode(bytes);

type ReadFile = (name: string) => Promise<ArrayBuffer | undefined>;

/** Gives nothing while a file that it needs is not stored. */
export async function composePage(live: ArrayBuffer, headers: Headers, read: ReadFile) {
  const text = toText(live);
  const [marker, script] = [markerTag.exec(text), await read(storedPageFile)];
  if (!marker || !script) return;
  const at = marker.index + marker[0].length;
  const parts = [live.slice(0, at), '<script>', script, '</script>'];

  const tag = shellTag.exec(text);
  const shell = tag && (await readShell(tag[1] ?? '', [text, ...listScriptPolicies(headers)], read));
  const rest = shell
    ? [live.slice(at, tag.index), '<script>', shell, '</script>', live.slice(tag.index + tag[0].length)]
    : [live.slice(at)];
  return new Blob([...parts, ...rest]).arrayBuffer();
}

const listScriptPolicies = (headers: Headers) =>
  (headers.get('Content-Security-Policy') ?? '')
    .split(',')
    .filter((policy) => /(script|default)-src/.test(policy));

/**
 * The shell's file, if every policy has its hash. The build adds that where the code is safe inside HTML.
 * Its first line is dropped: compiling everything at once pays only while a download runs beside it.
 */
async function readShell(src: string, policies: string[], read: ReadFile) {
  const file = await read('main.js');
  if (!file) return;
  const code = file.slice(new Uint8Array(file).indexOf(10));
  const bytes = await new Blob([code, `\n//# sourceURL=${src}`]).arrayBuffer();
  const hash = await hashOf(bytes, 256);
  return policies.every((policy) => policy.includes(hash)) ? bytes : undefined;
}
