import { lookup } from 'mrmime';

export const insideRelease = /^\/(shell|(?:previews\/[^/]+\/)?modules\/[^/]+)\/[^/]+\/./;

/** The headers that follow from a file's path in its site, which starts with a slash. A file that a CDN has rewritten fails its hash. */
export function headersFor(path: string): { 'Content-Type': string } & Record<string, string> {
  const type = lookup(path) ?? (path.endsWith('.ico') ? 'image/x-icon' : 'application/octet-stream');
  return {
    'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'X-Content-Type-Options': 'nosniff',
    ...(insideRelease.test(path)
      ? // A page on another origin can check a script's integrity only if it may read the script.
        {
          'Cache-Control': 'public, max-age=31536000, immutable, no-transform',
          'Access-Control-Allow-Origin': '*',
        }
      : { 'Cache-Control': 'no-cache, no-transform' }),
  };
}
