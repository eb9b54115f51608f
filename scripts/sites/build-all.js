import { join } from 'node:path';
import { readPackage } from '../workspace/read-package.js';
import { assertOursOrEmpty } from './assert-ours-or-empty.js';
import { buildSite, isBuiltSite } from './build-site.js';
import { listApplications, readApplication } from './read-application.js';
import { renderFrontPage } from './render-front-page.js';
import { replaceKeeping } from './replace-keeping.js';

/**
 * Builds each application into a folder of its name, under a front page that links them.
 * @param {string} folder
 * @param {import('./build-site.js').SiteOptions} [options]
 * @param {string[]} [names] every application by default
 */
export async function buildAll(folder, options, names = listApplications()) {
  const applications = names.map(readApplication);
  assertOursOrEmpty(folder, () => names.some((name) => isBuiltSite(name, join(folder, name))));
  for (const { name, shell } of applications) {
    // A shell that routes by path must be told of the folder that it gets here.
    const base = 'base' in Object(readPackage(shell).mullion) ? `/${name}/` : undefined;
    await buildSite(name, join(folder, name), { ...options, base });
  }
  replaceKeeping(folder, 'index.html', Buffer.from(renderFrontPage(applications)));
}
