import type { Candidate } from '../catalogs/plan.ts';
import { assertRequires } from './assert-usable.ts';
import { findDefinition } from './find-definition.ts';
import { loadBuiltRemote } from './load-built-remote.ts';
import type { Hosting, Personal, Remote } from './remote.ts';

/** Gets a release's code, whoever built it. One that is bundled has no address. */
export async function loadRemote(
  release: Candidate,
  address: URL | undefined,
  personal: Personal,
  signal: AbortSignal,
  hosting: Hosting,
): Promise<Remote> {
  if (!address) return { definition: findDefinition({ module: release.module }) };

  await assertRequires(release.requires);
  const { container, type } = release;
  return container || type === 'module' || type === 'system' || address.pathname.endsWith('.json')
    ? (await import('../foreign/load-foreign-remote.ts')).loadForeignRemote(
        release,
        address,
        personal,
        signal,
        hosting,
      )
    : loadBuiltRemote(release, address.href, personal, signal);
}
