import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { CliError } from '../../cli-error.ts';
import { findSiteFile } from '../../serve/find-site-file.ts';
import { openStorage } from '../../storage/open-storage.ts';
import { createFileUpstream } from './create-file-upstream.ts';
import { openWebUpstream } from './open-web-upstream.ts';
import type { Upstream } from './upstream.ts';

export async function openUpstream(site: string): Promise<Upstream> {
  if (/^https?:\/\//i.test(site)) return openWebUpstream(site);
  if (/^s3:/i.test(site)) {
    const storage = await openStorage(site);
    return createFileUpstream(async (path) => (await storage.read(path.slice(1)))?.bytes);
  }
  if (!statSync(site, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CliError(
      'SITE_NOT_FOUND',
      `A site is a folder, an http(s) URL or s3://bucket/prefix, and '${site}' is none. Check --site.`,
    );
  }
  return createFileUpstream(async (path) => {
    const found = await findSiteFile(site, path.split('/').map(encodeURIComponent).join('/'));
    return found.kind === 'file' ? readFile(found.file) : undefined;
  });
}
