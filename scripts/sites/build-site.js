import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { listFiles } from '../workspace/list-files.js';
import { withLock } from '../workspace/with-lock.js';
import { assertOursOrEmpty } from './assert-ours-or-empty.js';
import { buildCached } from './build-cached.js';
import { keepPublished } from './keep-published.js';
import { openSite } from './open-site.js';
import { readApplication } from './read-application.js';
import { replaceKeeping } from './replace-keeping.js';
import { writeWhole } from './write-whole.js';

/**
 * @typedef {import('./build-cached.js').CachedOptions & { settings?: object, keepsPublished?: boolean }} SiteOptions
 *   `allowedOrigins` and `base` go to the shell, and `settings` over the application's. With `keepsPublished`, what the
 *   user has published into the site stays live.
 */

/**
 * Builds an application into a site's folder. Nothing in an existing site is lost: its releases stay,
 * and its manifest moves to history/.
 * @param {string} name
 * @param {string} target
 * @param {SiteOptions} [options]
 */
export async function buildSite(
  name,
  target,
  { allowedOrigins, base, settings, keepsPublished, ...options } = {},
) {
  const application = readApplication(name);
  const folder = siteIn(target, application);
  assertOursOrEmpty(target, () => isBuiltSite(name, target));
  const site = await openSite(folder);

  /** @type {(source: string, forShell?: object) => Promise<string>} */
  const buildPart = async (source, forShell) => {
    const dist = await buildCached(source, { ...options, ...forShell });
    // Browsers keep a release for good, so changed code cannot go out under the version that they have.
    return (await site.isVersionTaken(dist))
      ? buildCached(source, { ...options, ...forShell, local: true })
      : dist;
  };
  const shellBuild = await buildPart(application.shell, { allowedOrigins, base });
  /** @type {Map<string, { dist: string, fields: object }>} */
  const builds = new Map();
  for (const { from, ...fields } of application.modules) {
    const dist = await buildPart(from);
    const module = JSON.parse(readFileSync(join(dist, 'release.json'), 'utf8')).name;
    if (builds.has(module))
      throw new Error(`Two modules of ${name} are named '${module}'. Rename or drop ${from}.`);
    builds.set(module, { dist, fields });
  }

  await withLock('write-site', async () => {
    const shell = await site.addShell(shellBuild);
    const modules = await Promise.all(
      [...builds.values()].map(async ({ dist, fields }) => ({ ...(await site.addModule(dist)), ...fields })),
    );
    // As the manifest will hold it, with no field that is undefined.
    const built = JSON.parse(
      JSON.stringify({ settings: { ...application.settings, ...settings }, shell, modules }),
    );
    writeManifest(
      folder,
      keepsPublished ? keepPublished(folder, built, options.log ?? console.error) : built,
    );
    await site.goLive();
    const { outerPage } = application;
    if (!outerPage) return;
    for (const file of listFiles(outerPage))
      replaceKeeping(target, relative(outerPage, file), readFileSync(file));
  });
}

/**
 * Whether an earlier build of the application could have written this folder.
 * @param {string} name
 * @param {string} folder
 */
export function isBuiltSite(name, folder) {
  const shells = join(siteIn(folder, readApplication(name)), 'shell');
  const isRelease = (/** @type {string} */ version) => existsSync(join(shells, version, 'release.json'));
  return existsSync(shells) && statSync(shells).isDirectory() && readdirSync(shells).some(isRelease);
}

/**
 * An outer page takes the top of the folder, and finds its library's site below.
 * @param {string} folder
 * @param {import('./read-application.js').Application} application
 */
function siteIn(folder, { outerPage }) {
  return outerPage ? join(folder, 'library') : folder;
}

/**
 * @param {string} site
 * @param {object} content
 */
function writeManifest(site, content) {
  const file = join(site, 'manifest.json');
  const render = (/** @type {number} */ revision) =>
    `${JSON.stringify({ formatVersion: 1, revision, ...content }, null, 2)}\n`;
  if (!existsSync(file)) return writeWhole(file, render(1));

  // The old manifest may have been edited by hand into something that no longer parses.
  const previous = readFileSync(file);
  let revision = Number(/"revision"\s*:\s*(\d{1,15})/.exec(String(previous))?.[1] ?? 0);
  if (String(previous) === render(revision)) return;
  while (existsSync(join(site, 'history', `${revision}.json`))) revision++;
  writeWhole(join(site, 'history', `${revision}.json`), previous);
  writeWhole(file, render(revision + 1));
}
