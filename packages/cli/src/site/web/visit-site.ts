import type { Problem, Release } from '@mullion/manifest';
import { CliError } from '../../cli-error.ts';
import { contractsFile } from '../../contracts/description.ts';
import { findManifestAddress } from '../../page/find-manifest-address.ts';
import { readBaseTag } from '../../page/base-tag.ts';
import { insideRelease } from '../../serve/headers-for.ts';
import { createWebStorage, readBody, request, type Download } from '../../storage/create-web-storage.ts';
import { toUrlPath } from '../../storage/site-path.ts';
import type { Storage, StoredFile } from '../../storage/storage.ts';
import { scriptPathOf } from '../manifest/entries.ts';
import { manifestPath } from '../manifest/manifest-file.ts';
import { findBuildDamage, findScriptDamage } from '../releases/find-damage.ts';
import { recordFile } from '../releases/read-build.ts';
import { pagePath } from '../releases/shell-releases.ts';
import { findAbsenceFlaws, findHeaderFlaws, type Role } from './find-header-flaws.ts';

const largestPage = 16 * 2 ** 20;

/** A server has many ways to refuse a file. */
const downloadIfAllowed: Download = async (url, limit) => {
  const response = await request(url);
  if (response.ok || response.status >= 500) return readBody(url, response, limit);
  await response.body?.cancel();
};

/** Opens a site as a browser does: the page first, which says where the manifest is. It notes each answer's headers. */
export async function visitSite(address: string) {
  const answer = await request(new URL(address), { Accept: 'text/html' });
  const pageUrl = new URL(answer.url);
  const page = await readBody(pageUrl, answer, largestPage);
  if (!page)
    throw new CliError(
      'SITE_NOT_FOUND',
      `The server answered ${answer.status} for ${address}. Name the address of the site's page.`,
    );
  const { origin } = pageUrl;
  const folder = /\.html?$/.test(pageUrl.pathname) ? '.' : pageUrl.pathname.replace(/\/?$/, '/');
  const base = new URL(readBaseTag(page.bytes) ?? folder, pageUrl);
  const manifestUrl = new URL(findManifestAddress(String(page.bytes)), base);
  const tops = [base, new URL('.', manifestUrl)].map(({ href }) => href);

  /** One setting of a server is wrong for many files, and is said once. */
  const flaws = new Map<string, Problem & { others: number }>();
  function note(url: URL, found: ReturnType<typeof findHeaderFlaws>, role: string) {
    for (const [level, code, text] of found) {
      const key = `${code} ${url.origin} ${code === 'CACHED_TOO_LONG' ? url.href : role}`;
      const known = flaws.get(key);
      if (known) known.others++;
      else flaws.set(key, { level, code, message: `${url.href} ${text}`, others: 0 });
    }
  }
  note(pageUrl, findHeaderFlaws(pageUrl, answer, 'changing', origin), 'changing');

  const isInRelease = ({ href }: URL) =>
    tops.some((top) => href.startsWith(top) && insideRelease.test(href.slice(top.length - 1)));
  const records = new Map<string, StoredFile | undefined>();
  const downloadAs =
    (role: Role): Download =>
    async (url, limit) => {
      const response = await request(url, url.origin === origin ? {} : { Origin: origin });
      const actual = isInRelease(url) ? 'release' : role;
      if (response.ok) note(url, findHeaderFlaws(url, response, actual, origin), actual);
      const stored = await readBody(url, response, limit);
      if ([recordFile, contractsFile].some((name) => url.pathname.endsWith(`/${name}`)))
        records.set(url.href, stored);
      return stored;
    };
  const own = createWebStorage(base.href, downloadAs('changing'));
  const storage: Storage = {
    ...own,
    address,
    read: async (path, limit) =>
      path === pagePath
        ? page
        : path === manifestPath
          ? downloadAs('changing')(manifestUrl, limit)
          : own.read(path, limit),
  };

  return {
    storage,
    /** The records and contracts of the releases that have been checked, with no further request. */
    recalled: {
      ...storage,
      read: async (path) =>
        records.get(new URL(toUrlPath(path), path.startsWith('shell/') ? base : manifestUrl).href),
    } satisfies Storage,
    origin,
    manifestUrl,

    /** What is wrong with a release's files, at the very URLs that a browser asks for. */
    async findDamage(release: Release): Promise<string | undefined> {
      const url = new URL(release.entry, manifestUrl);
      try {
        const damage =
          findScriptDamage(url.href, (await downloadAs('foreign')(url))?.bytes, release) ??
          (isInRelease(url)
            ? await findBuildDamage(createWebStorage(new URL('.', url).href, downloadAs('foreign')), '')
            : undefined);
        return damage?.includes('does not match')
          ? `${damage} If the file in the site is sound, a CDN or proxy rewrites it.`
          : damage;
      } catch (error) {
        if (error instanceof CliError) return error.message;
        throw error;
      }
    },

    /** The part of the site that holds a release, for asking what must not be there, and the release's path in it. */
    locate({ entry }: Release, isShell: boolean): { storage: Storage; path?: string } | undefined {
      const href = URL.parse(entry, (isShell ? base : manifestUrl).href)?.href;
      const top = tops.findLast((top) => href?.startsWith(top));
      if (!href || !top) return;
      return {
        storage: createWebStorage(top, downloadIfAllowed),
        path: scriptPathOf({ entry: `./${href.slice(top.length)}` }),
      };
    },

    async listProblems(): Promise<Problem[]> {
      const absent = new URL('modules/mullion-check/0.0.0/missing.js', manifestUrl);
      const response = await request(absent);
      await response.body?.cancel();
      note(absent, findAbsenceFlaws(response), 'absent');
      return [...flaws.values()].map(({ others, message, ...problem }) => ({
        ...problem,
        message:
          others > 0
            ? `${message} That goes for ${others} more ${others === 1 ? 'answer' : 'answers'}.`
            : message,
      }));
    },
  };
}
export type Visit = Awaited<ReturnType<typeof visitSite>>;
