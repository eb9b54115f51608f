// A sample's backend. Its passwords are public, and it forgets everything when it stops.
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createApi } from './create-api.js';

/** @import { IncomingMessage, RequestListener } from 'node:http' */
/** @import { User } from '@mullion/portal' */

/** @type {User[]} */
const users = [
  { id: 'clerk', role: 'clerk' },
  { id: 'manager', role: 'manager' },
];
const password = 'harbour';
const managersOnly = ['reports'];
const largestBody = 100_000;

/** @param {IncomingMessage} request */
async function readBody(request) {
  // A form on another site can't send this type, so it can't act for the user.
  if (!request.headers['content-type']?.startsWith('application/json')) return {};
  let text = '';
  for await (const piece of request.setEncoding('utf8'))
    if ((text += piece).length > largestBody) throw new SyntaxError('It is too long.');
  return /** @type {Record<string, unknown>} */ (Object(JSON.parse(text)));
}

/**
 * Answers for the API and the manifest, and leaves all else to `serveFiles`.
 * @param {string} site the site's folder
 * @param {RequestListener} serveFiles
 * @returns {RequestListener}
 */
export function createBackend(site, serveFiles) {
  /** @type {Map<string, User>} */
  const sessions = new Map();
  const answerApi = createApi();

  /** @param {User | undefined} user */
  async function readManifest(user) {
    /** @type {{ settings?: object, modules: { name: string }[] }} */
    const manifest = JSON.parse(await readFile(join(site, 'manifest.json'), 'utf8'));
    const modules = manifest.modules.filter(
      ({ name }) => user?.role === 'manager' || !managersOnly.includes(name),
    );
    // With the user in it, the page needs no second request before it can start.
    return { ...manifest, settings: { ...manifest.settings, user }, modules };
  }

  /** @type {(request: IncomingMessage, url: URL) => Promise<[status: number, body: unknown, cookie?: string]>} */
  async function answer(request, url) {
    const token = /(?:^|; )portal-session=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1];
    const user = sessions.get(token ?? '');
    const { method = 'GET' } = request;
    const body = await readBody(request);

    // Without a session it names no user, and lists what every role gets. So a page whose session ends keeps those
    // modules, with the work in them, and drops the manager's.
    if (url.pathname === '/manifest.json') return [200, await readManifest(user)];
    if (url.pathname === '/api/session' && method === 'GET') return [200, { user }];
    if (url.pathname === '/api/session' && method === 'DELETE') {
      sessions.delete(token ?? '');
      return [200, {}, '; Max-Age=0'];
    }
    if (url.pathname === '/api/session' && method === 'POST') {
      const found = users.find(({ id }) => id === body.user && body.password === password);
      if (!found) return [401, { error: 'The name or the password is wrong.' }];
      const next = randomUUID();
      sessions.delete(token ?? '');
      sessions.set(next, found);
      return [200, { user: found }, next];
    }
    return user ? answerApi(user, method, url, body) : [401, { error: 'Sign in first.' }];
  }

  return async (request, response) => {
    const url = URL.parse(`http://portal${request.url}`);
    if (!url || (url.pathname !== '/manifest.json' && !url.pathname.startsWith('/api/')))
      return serveFiles(request, response);
    const [status, body, cookie] = await answer(request, url).catch(
      (error) =>
        /** @type {const} */ ([
          error instanceof SyntaxError ? 400 : 500,
          { error: 'The request could not be answered.' },
          undefined,
        ]),
    );
    if (cookie) response.setHeader('Set-Cookie', `portal-session=${cookie}; Path=/; HttpOnly; SameSite=Lax`);
    response
      .writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'private, no-store' })
      .end(JSON.stringify(body));
  };
}
