import { CliError } from '../cli-error.ts';
import { assertInnerPath, toUrlPath } from './site-path.ts';
import { assertWithinLimit, type Storage, type StoredFile } from './storage.ts';
import { tryPatiently, whileThrottled } from './try-patiently.ts';

/** Gives nothing for a file that the server does not have. */
export type Download = (url: URL, limit?: number) => Promise<StoredFile | undefined>;

/** Asks as a browser does, as a CDN may rewrite only what it sends to one. */
export async function request(url: URL, headers: Record<string, string> = {}): Promise<Response> {
  const browser = {
    'User-Agent': 'Mozilla/5.0 (compatible; mullion)',
    Accept: /(\/|\.html)$/.test(url.pathname) ? 'text/html' : '*/*',
  };
  const throttled = new CliError('SERVER_FAILED', `The server answered 429 for ${url.href}.`);
  async function ask() {
    const options = { headers: { ...browser, ...headers }, signal: AbortSignal.timeout(60_000) };
    const response = await fetch(url, options).catch((error: Error) =>
      Promise.reject(describeSilence(url, error)),
    );
    if (response.status !== 429) return response;
    await response.body?.cancel();
    throw throttled;
  }
  return tryPatiently(ask, { isPassing: (error) => error === throttled, ...whileThrottled });
}

const describeSilence = (url: URL, { cause, message }: Error) =>
  new CliError(
    'SERVER_FAILED',
    `Cannot read ${url.href} (${(cause as Error | undefined)?.message || message}).`,
  );

export async function readBody(
  url: URL,
  response: Response,
  limit?: number,
): Promise<StoredFile | undefined> {
  const { ok, status, body } = response;
  if (!ok) {
    await body?.cancel();
    // A bucket answers 403 for a missing file.
    if ([403, 404, 410].includes(status)) return;
    throw new CliError('SERVER_FAILED', `The server answered ${status} for ${url.href}.`);
  }
  const parts: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const part of (body ?? []) as AsyncIterable<Uint8Array>) {
      assertWithinLimit(url.href, (size += part.length), limit);
      parts.push(part);
    }
  } catch (error) {
    throw error instanceof CliError ? error : describeSilence(url, error as Error);
  }
  return { bytes: Buffer.concat(parts), tag: '' };
}

/** A site as its visitors get it, which can only be read. */
export function createWebStorage(
  address: string,
  download: Download = async (url, limit) => readBody(url, await request(url), limit),
): Storage {
  const base = new URL(address);
  base.pathname = base.pathname.replace(/(\/index\.html|\/)?$/, '/');
  const refuse = () =>
    Promise.reject(
      new CliError(
        'INVALID_SITE',
        `This needs the site's folder or s3://bucket/prefix, and '${address}' is a URL.`,
      ),
    );
  return {
    address,
    kind: 'web',
    read: async (path, limit) => download(new URL(toUrlPath(assertInnerPath(path)), base), limit),
    write: refuse,
    writeIf: refuse,
    list: refuse,
    listFolders: refuse,
    delete: refuse,
  };
}
