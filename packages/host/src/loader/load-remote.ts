import { MullionError } from '@mullion/infrastructure';
import type { Candidate } from '../catalogs/plan.ts';
import { assertRequires, resolveAllowed } from './assert-usable.ts';
import { createScopedSheet } from './create-scoped-sheet.ts';
import { createShareScope } from './create-share-scope.ts';
import { loadScript } from './load-script.ts';
import { findDefinition, openContainer } from './open-container.ts';
import type { LoadOptions, Remote } from './remote.ts';

/** Fetches, verifies and evaluates a release. */
export async function loadRemote(release: Candidate, options: LoadOptions): Promise<Remote> {
  const { name, module, integrity } = release;
  if (module) return { definition: findDefinition({ module }) };

  const address = resolveAllowed(release.entry, release.base);
  await assertRequires(release.requires);
  if (options.afresh) address.searchParams.set('retry', Date.now().toString(36));
  if (release.container || address.pathname.endsWith('.json')) {
    return (await import('../foreign/load-foreign-remote.ts')).loadForeignRemote(
      release,
      address,
      options.signal,
    );
  }

  const url = address.href;

  const { announcement, container } = await loadScript({ url, integrity }, options.signal);
  options.signal.throwIfAborted();
  if (announcement?.format !== 1) {
    const message = announcement
      ? 'It was built by a newer Mullion than this shell.'
      : "Its script exposes no module. If the CLI did not build it, name its 'container' in the manifest.";
    throw new MullionError('NO_MODULE', message);
  }
  // An entry that was written by hand may say nothing of what the build needs.
  await assertRequires({ ...announcement.requires, ...release.requires });
  const shareScope = await createShareScope(announcement.shares, name, options.hold);
  const definition = findDefinition(await openContainer(container, shareScope, './module'));
  return { definition, url, sheet: createScopedSheet(name, announcement), chunks: announcement.chunks };
}
