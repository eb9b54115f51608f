import { posix } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';
import * as v from 'valibot';
import { isInnerPath } from '../../storage/site-path.ts';
import type { Storage } from '../../storage/storage.ts';

/** The best quality saves about a tenth more, and takes fifty times as long. */
const params = { [constants.BROTLI_PARAM_QUALITY]: 5 };

const files = v.optional(v.object({ sync: v.optional(v.array(v.string())) }));
const federationSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    metaData: v.object({ remoteEntry: v.object({ name: v.string(), path: v.optional(v.string()) }) }),
    exposes: v.array(v.object({ path: v.string(), assets: v.optional(v.object({ js: files, css: files })) })),
    mullion: v.optional(v.object({ expose: v.optional(v.string()) })),
  }),
);

/** What a build of another bundler needs at once, by its mf-manifest.json. */
function listFederated(text: string): string[] {
  const result = v.safeParse(federationSchema, text);
  if (!result.success) return [];
  const { metaData, exposes, mullion } = result.output;
  const { assets } = exposes.find(({ path }) => path === mullion?.expose) ?? exposes[0] ?? {};
  const { path = '', name } = metaData.remoteEntry;
  return [`${path}/${name}`, ...(assets?.js?.sync ?? []), ...(assets?.css?.sync ?? [])];
}

/** The scripts and styles that a shell's page names in its own folder. */
function listLinked(page: string): string[] {
  const tags = page.matchAll(
    /<(?:script|link)\b[^<>]*?\s(?:src|href)="[^"]*?shell\/[^/"]+\/([^"]+\.(?:js|css))"/g,
  );
  return [...tags].map(([, path = '']) => path);
}

/** The bytes of brotli that a browser fetches to start a release, given its entry or page. What is missing weighs nothing. */
export async function weighRelease(storage: Storage, path: string): Promise<number> {
  const weigh = async (bytes?: Buffer) =>
    bytes ? (await promisify(brotliCompress)(bytes, { params })).length : 0;
  const first = (await storage.read(path))?.bytes;
  const list = path.endsWith('.json') ? listFederated : path.endsWith('.html') ? listLinked : undefined;
  const others = (list?.(first?.toString() ?? '') ?? [])
    .map((other) => posix.join(posix.dirname(path), other.replace(/\?.*/, '')))
    .filter(isInnerPath);
  let total = await weigh(first);
  for (const other of new Set(others)) total += await weigh((await storage.read(other))?.bytes);
  return total;
}
