// An S3 on loopback that counts requests, and has the quirks that Ceph, which the tests also use, does not.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface Quirks {
  /** The conditions that it pays no heed to. */
  ignores?: readonly ('if-match' | 'if-none-match')[];
  /** How an ETag must be written to match. By default, either way does. */
  tags?: 'quoted' | 'bare' | 'never';
  wantsChecksum?: boolean;
  /** It answers 409 to every other conditional write. */
  isBusy?: boolean;
  /** How many writes of the manifest it answers with 429 first. */
  throttles?: number;
  /** The methods that it answers with 403. */
  denies?: readonly string[];
}

interface Item {
  /** A function, so that thousands of large ones take no memory. */
  read(): Buffer;
  readonly tag: string;
  readonly modified: Date;
  readonly type?: string;
}

type Answer = [status: number, body?: string | Buffer, headers?: Record<string, string>];

const element = (name: string, content: string | boolean) => `<${name}>${content}</${name}>`;
const failure = (status: number, code: string, words: string): Answer => [
  status,
  element('Error', element('Code', code) + element('Message', words)),
];

/** It has one bucket, of any name. `items` are by key. */
export async function startMockStore(quirks: Quirks = {}) {
  const items = new Map<string, Item>();
  const requests: string[] = [];
  let conditionalWrites = 0;
  let throttles = quirks.throttles ?? 0;

  function put(
    key: string,
    content: Buffer | (() => Buffer),
    { modified = new Date(), type = 'application/json' } = {},
  ) {
    const tag = createHash('md5')
      .update(typeof content === 'function' ? key : content)
      .digest('hex');
    items.set(key, { read: typeof content === 'function' ? content : () => content, tag, modified, type });
  }

  function list(query: URLSearchParams): Answer {
    const prefix = query.get('prefix') ?? '';
    const keys = [...items.keys()].filter((key) => key.startsWith(prefix));
    const shorten = (key: string) => prefix + key.slice(prefix.length).replace(/\/.*/, '/');
    const all = [...new Set(query.has('delimiter') ? keys.map(shorten) : keys)].sort();
    const from = Number(query.get('continuation-token'));
    const rows = all.slice(from, from + 1000).map((key) => {
      const modified = items.get(key)?.modified.toISOString();
      return modified
        ? element('Contents', element('Key', key) + element('LastModified', modified))
        : element('CommonPrefixes', element('Prefix', key));
    });
    const next = all.length > from + 1000 ? element('NextContinuationToken', String(from + 1000)) : '';
    return [200, element('ListBucketResult', element('IsTruncated', next !== '') + next + rows.join(''))];
  }

  function write(key: string, body: Buffer, headers: IncomingHttpHeaders): Answer {
    const [match, noneMatch] = (['if-match', 'if-none-match'] as const).map((name) =>
      quirks.ignores?.includes(name) ? undefined : headers[name],
    );
    if (key.endsWith('/manifest.json') && throttles-- > 0)
      return failure(429, 'TooManyRequests', 'Slow down');
    if (quirks.wantsChecksum && headers['content-md5'] !== createHash('md5').update(body).digest('base64'))
      return failure(400, 'InvalidRequest', 'Object Lock needs a checksum');
    if (quirks.tags === 'quoted' && match && !match.startsWith('"'))
      return failure(400, 'InvalidArgument', 'An ETag needs quotes');
    if (quirks.isBusy && (match ?? noneMatch) && conditionalWrites++ % 2 === 0)
      return failure(409, 'ConditionalRequestConflict', 'Try again');
    const given = quirks.tags === 'bare' ? match : match?.replaceAll('"', '');
    if (
      (noneMatch && items.has(key)) ||
      (match && (quirks.tags === 'never' || given !== items.get(key)?.tag))
    )
      return failure(412, 'PreconditionFailed', 'A condition does not hold');
    put(key, body, { type: headers['content-type'] });
    return [200];
  }

  const server = createServer(async (request, response) => {
    const { method = '', headers } = request;
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://store');
    // As Amazon does.
    const key = decodeURIComponent(pathname.replaceAll('+', ' ')).replace(/^\/[^/]*\/?/, '');
    const body = await buffer(request);
    const isListing = searchParams.has('list-type');
    requests.push(isListing ? `LIST ${searchParams.get('prefix')}` : `${method} ${key}`);

    function answer(): Answer {
      const item = items.get(key);
      if (quirks.denies?.includes(method)) return failure(403, 'AccessDenied', 'The policy says no');
      if (isListing) return list(searchParams);
      if (method === 'PUT') return write(key, body, headers);
      if (method === 'DELETE') {
        items.delete(key);
        return [204];
      }
      if (!item) return failure(404, 'NoSuchKey', 'There is no such key');
      return [
        200,
        item.read(),
        {
          ETag: `"${item.tag}"`,
          'Last-Modified': item.modified.toUTCString(),
          'Content-Type': item.type ?? '',
        },
      ];
    }
    const [status, content = '', more] = answer();
    response.writeHead(status, { ...more, 'Content-Length': Buffer.byteLength(content) }).end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url,
    items,
    requests,
    put,
    /** For a command that is to use it. */
    env: {
      AWS_ENDPOINT_URL: url,
      AWS_REGION: 'us-east-1',
      AWS_ACCESS_KEY_ID: 'none',
      AWS_SECRET_ACCESS_KEY: 'none',
      AWS_EC2_METADATA_DISABLED: 'true',
    },
    stop: () => server.close().closeAllConnections(),
  };
}
export type MockStore = Awaited<ReturnType<typeof startMockStore>>;
