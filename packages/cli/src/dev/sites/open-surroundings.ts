import type { Settings } from '@mullion/manifest';
import { CliError } from '../../cli-error.ts';
import type { ShellProject } from '../../project/read-project.ts';
import { withinSite } from '../../serve/deep-links.ts';
import type { DevBuild } from '../builds/dev-build.ts';
import { readShippedBuild } from '../builds/read-shipped-build.ts';
import { createFileUpstream } from './create-file-upstream.ts';
import { openUpstream } from './open-upstream.ts';
import type { Upstream } from './upstream.ts';

/** The same site, with its page at another path. */
const withPage = (upstream: Upstream, page: string): Upstream =>
  page === upstream.page
    ? upstream
    : { page, fetch: (path, init) => upstream.fetch(withinSite(path, page), init) };

/** What local builds run in: the site, or an empty one, which gets the harness unless a shell is local. */
export async function openSurroundings(
  site: string | undefined,
  shell: ShellProject | undefined,
  settings?: Settings,
): Promise<{ upstream: Upstream; harness?: DevBuild }> {
  const upstream =
    site === undefined
      ? await createFileUpstream(async (path) =>
          // With no site, any name that a shell gives its manifest must lead to one.
          /\.jsonc?$/.test(path) ? JSON.stringify({ formatVersion: 1, settings, modules: [] }) : undefined,
        )
      : await openUpstream(site);
  if (site !== undefined && !upstream.origin && !shell && !(await upstream.fetch('/')).ok) {
    throw new CliError(
      'SITE_NOT_FOUND',
      `'${site}' has no index.html. Name a site, or publish a shell to it.`,
    );
  }

  const needsHarness = site === undefined && !shell;
  const harness = needsHarness ? await readShippedBuild('harness') : undefined;
  if (needsHarness && !harness) {
    throw new CliError(
      'NO_HARNESS',
      'This copy of the CLI has no harness. Install it again, or name a --site.',
    );
  }
  // A local shell finds its files under its own base.
  const page = (upstream.origin ? undefined : shell?.base) ?? upstream.page;
  return { upstream: withPage(upstream, page), harness };
}
