import type { Problem } from '@mullion/manifest';

/** `changing` is the page, the manifest and the worker. `foreign` is a file that another team serves. */
export type Role = 'changing' | 'release' | 'foreign';

type Flaw = [level: Problem['level'], code: string, text: string];

/** For how many seconds some cache may answer without asking the server. Without a word, it guesses, which is no number. */
function readLifetime(headers: Headers): number {
  const control = headers.get('Cache-Control') ?? '';
  if (/\bno-(cache|store)\b(?!=)/i.test(control)) return 0;
  const ages = [...control.matchAll(/\b(?:max-age|s-maxage)="?(\d+)/gi)].map(([, seconds]) =>
    Number(seconds),
  );
  return ages.length > 0 ? Math.max(...ages) : NaN;
}

const quote = (headers: Headers, name: string) =>
  headers.has(name) ? `'${name}: ${headers.get(name)}'` : `no ${name} header`;

/** What is wrong with the headers of a file that the page at `origin` asks for. Each text follows the file's URL. */
export function findHeaderFlaws(url: URL, { headers }: Response, role: Role, origin: string): Flaw[] {
  const flaws: Flaw[] = [];
  const [lifetime, control] = [readLifetime(headers), quote(headers, 'Cache-Control')];
  if (role === 'changing' && lifetime !== 0)
    flaws.push([
      'error',
      'CACHED_TOO_LONG',
      `has ${control}, so a release or a rollback would not reach everyone. Send 'Cache-Control: no-cache'.`,
    ]);
  // A server may tell these from the site's own by name alone, and no browser asks for them in a release.
  const isCopy = /\/(index\.html|mullion-worker\.js|library\.js)$/.test(url.pathname);
  if (role === 'release' && !isCopy && !(lifetime >= 24 * 60 * 60))
    flaws.push([
      'warning',
      'NOT_CACHED',
      `has ${control}, so browsers keep asking for a file that never changes. Send 'max-age=31536000, immutable'.`,
    ]);
  if (role !== 'foreign' && !/\bno-transform\b/i.test(headers.get('Cache-Control') ?? ''))
    flaws.push([
      'warning',
      'MAY_BE_REWRITTEN',
      "lacks 'no-transform' in its Cache-Control, so a CDN or proxy may rewrite it, and browsers would refuse that.",
    ]);

  const allowed = 'Access-Control-Allow-Origin';
  if (url.origin !== origin && !['*', origin].includes(headers.get(allowed) ?? ''))
    flaws.push([
      'error',
      'CORS_MISSING',
      `has ${quote(headers, allowed)}, so CORS keeps the page at ${origin} from using it.`,
    ]);
  const isSniffed = role !== 'changing' && !/nosniff/i.test(headers.get('X-Content-Type-Options') ?? '');
  if (/\.m?js$/.test(url.pathname) && !/(java|ecma)script/i.test(headers.get('Content-Type') ?? ''))
    flaws.push([
      isSniffed ? 'warning' : 'error',
      'WRONG_TYPE',
      `has ${quote(headers, 'Content-Type')}, which a browser may refuse to run. Send 'text/javascript'.`,
    ]);
  return flaws;
}

/** The same, for a script that is not there. */
export function findAbsenceFlaws({ ok, status, headers }: Response): Flaw[] {
  if (ok)
    return [
      [
        'warning',
        'MISSING_NOT_404',
        `does not exist, but the server answers ${status}. Answer a missing script with 404.`,
      ],
    ];
  return readLifetime(headers) > 60
    ? [
        [
          'error',
          'ERROR_CACHED',
          `does not exist, and its ${status} has ${quote(headers, 'Cache-Control')}. A release that is asked for too early would stay missing.`,
        ],
      ]
    : [];
}
