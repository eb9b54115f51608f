import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createSiteHandler, serve } from '../../packages/cli/dist/index.js';
import { listen } from '../../packages/cli/dist/serve/listen.js';
import { readPackage } from '../workspace/read-package.js';
import { readApplication } from './read-application.js';

/**
 * Serves an application's site, behind its backend if it has one.
 * @param {string} name or `all`, which has no backend
 * @param {string} site
 * @param {import('../../packages/cli/dist/index.js').ServeOptions} options
 * @param {(backend: import('node:http').RequestListener) => import('node:http').RequestListener} [wrap]
 */
export async function serveApplication(name, site, options, wrap = (backend) => backend) {
  const folder = name === 'all' ? undefined : readApplication(name).server;
  if (!folder) return serve(site, options);
  const entry = createRequire(join(folder, 'package.json')).resolve(readPackage(folder).name);
  const { createBackend } = await import(pathToFileURL(entry).href);
  return listen(wrap(createBackend(site, createSiteHandler(site))), options);
}
