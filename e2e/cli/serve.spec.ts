import { serve } from '@mullion/cli';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { test as base, expect, runMullion } from '../support/index.ts';
import { mullionBin } from '../support/run-mullion.ts';

const script = 'console.log("module");'.repeat(50);
const entry = '/modules/math/1.0.0/remote-entry.js';

const test = base.extend({
  async server({ tempDir }, provide) {
    const dir = join(tempDir, 'site');
    const files = [
      'index.html',
      'manifest.json',
      'shell/1.0.0/a.js',
      'my docs/index.html',
      'a.png',
      '.env',
      entry,
    ];
    for (const file of files) writeWhole(join(dir, file), script);
    writeWhole(join(tempDir, 'site-secret/key.txt'), 'secret');
    symlinkSync(join(tempDir, 'site-secret'), join(dir, 'link'));

    const { url, close } = await serve(dir, { port: 0 });
    // Not fetch, which would tidy the path and undo the encoding.
    const send = async (path, headers = {}, method = 'GET') => {
      const [response] = await once(request(url, { path, headers, method }).end(), 'response');
      return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
    };
    await provide({ dir, url, send });
    await close();
  },
});

test('compresses with the encoding that the client prefers', async ({ server }) => {
  for (const [accepted, encoding, decode] of [
    ['gzip, deflate, br', 'br', brotliDecompressSync],
    ['gzip', 'gzip', gunzipSync],
    ['br;q=0, *', 'gzip', gunzipSync],
    ['br;q=0.5, gzip', 'gzip', gunzipSync],
    ['identity', undefined, (bytes) => bytes],
  ]) {
    const { headers, body } = await server.send(entry, { 'Accept-Encoding': accepted });
    expect([headers['content-encoding'], headers.vary], accepted).toEqual([encoding, 'Accept-Encoding']);
    expect(String(decode(body))).toBe(script);
  }
  expect(
    (await server.send('/a.png', { 'Accept-Encoding': 'br' })).headers['content-encoding'],
  ).toBeUndefined();
});

test('lets releases be cached for good, and has the page and the manifest revalidated', async ({
  server,
}) => {
  for (const [path, type, caching] of [
    [entry, 'text/javascript', 'immutable'],
    ['/shell/1.0.0/a.js', 'text/javascript', 'immutable'],
    ['/?tab=1', 'text/html', 'no-cache'],
    ['/manifest.json', 'application/json', 'no-cache'],
  ]) {
    const { headers } = await server.send(path);
    expect(headers['content-type'], path).toContain(type);
    expect(headers['cache-control'], path).toContain(caching);
  }
});

test('answers 304 until the content changes, even at the same size', async ({ server }) => {
  const accept = { 'Accept-Encoding': 'br' };
  const { etag } = (await server.send('/manifest.json', accept)).headers;
  const again = () => server.send('/manifest.json', { ...accept, 'If-None-Match': `"other", W/${etag}` });
  expect((await again()).status).toBe(304);

  writeWhole(join(server.dir, 'manifest.json'), script.toUpperCase());
  expect(String(brotliDecompressSync((await again()).body))).toBe(script.toUpperCase());
});

test('answers HEAD, a missing file, a folder and another method as HTTP asks', async ({ server }) => {
  const head = await server.send(entry, {}, 'HEAD');
  expect([head.status, head.headers['content-length'], head.body.length]).toEqual([
    200,
    `${script.length}`,
    0,
  ]);

  for (const path of ['/modules/math/2.0.0/remote-entry.js', '/modules/', '/route', '/a.png/b']) {
    expect(await server.send(path), path).toMatchObject({
      status: 404,
      headers: { 'cache-control': 'no-store' },
    });
  }
  expect(await server.send('//my%20docs?a=1')).toMatchObject({
    status: 301,
    headers: { location: './my%20docs/?a=1' },
  });
  expect((await server.send('/my%20docs/')).status).toBe(200);
  expect((await server.send('/', {}, 'POST')).status).toBe(405);
});

test('F-31 serves nothing outside the site, and nothing hidden in it', async ({ server }) => {
  for (const [path, status] of [
    ['/../site-secret/key.txt', 404],
    ['/%2e%2e/site-secret/key.txt', 404],
    ['/modules/..%2f..%2fsite-secret%2fkey.txt', 404],
    ['/..%5csite-secret%5ckey.txt', 404],
    ['/link/key.txt', 404],
    ['/link', 404],
    ['/.env', 404],
    [`/${'a'.repeat(5000)}`, 404],
    ['/index.html%00', 400],
    ['/%', 400],
  ]) {
    expect((await server.send(path)).status, path).toBe(status);
  }
});

test('mullion serve prints its loopback URL', async ({ server }) => {
  const child = spawn(process.execPath, [mullionBin, 'serve', server.dir, '--port', '0']);
  try {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(child.stdout, 'data')))!;
    expect(await (await fetch(url)).text()).toBe(script);
  } finally {
    child.kill();
  }
});

test('mullion serve fails with one line', async ({ server }) => {
  for (const [args, message] of [
    [[server.dir, '--port', new URL(server.url).port], 'is in use'],
    [[server.dir, '--port', '80a'], "'80a' is not"],
    [[join(server.dir, 'gone'), '--port', '0'], 'is not a folder'],
  ]) {
    const { ok, stderr } = await runMullion(['serve', ...args]);
    expect([ok, stderr.trim().split('\n')]).toEqual([false, [expect.stringContaining(message)]]);
  }
});
