import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Encoding } from './negotiate.ts';

const cacheLimit = 128 * 2 ** 20;
const cache = new Map<string, { size: number; result: Promise<Buffer> }>();
let cachedSize = 0;

function encode(bytes: Buffer, encoding: Encoding): Promise<Buffer> {
  if (encoding === 'gzip') return promisify(gzip)(bytes, { level: 9 });
  // The best quality takes seconds for each megabyte, which only a source map or a data file reaches.
  const quality = bytes.length < 2 ** 20 ? 11 : 5;
  return promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: quality } });
}

/** Compresses once for each ETag. A tag names content and encoding, so all sites can share the cache. */
export function compress(bytes: Buffer, encoding: Encoding, etag: string): Promise<Buffer> {
  const entry = cache.get(etag) ?? { size: bytes.length, result: encode(bytes, encoding) };
  // Inserting again keeps the map in order of last use.
  if (!cache.delete(etag)) cachedSize += entry.size;
  cache.set(etag, entry);
  for (const [oldest, { size }] of cache) {
    if (cachedSize <= cacheLimit) break;
    cache.delete(oldest);
    cachedSize -= size;
  }
  return entry.result;
}
