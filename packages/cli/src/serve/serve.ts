import { statSync } from 'node:fs';
import { CliError } from '../cli-error.ts';
import { createSiteHandler } from './create-site-handler.ts';
import { listen, type ServeOptions, type SiteServer } from './listen.ts';

export async function serve(folder: string, options: ServeOptions): Promise<SiteServer> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CliError('SITE_NOT_FOUND', `'${folder}' is not a folder. Name the folder that holds the site.`);
  }
  return listen(createSiteHandler(folder), options);
}
