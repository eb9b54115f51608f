import { MullionError } from '@mullion/infrastructure';
import type { Candidate } from '../catalogs/plan.ts';
import { holdWeakly } from '../platform/hold-weakly.ts';
import { assertRequires } from './assert-usable.ts';
import { createScopedSheet } from './create-scoped-sheet.ts';
import { createShareScope, preloadShares } from './create-share-scope.ts';
import { findDefinition } from './find-definition.ts';
import { describeThrow, loadScript } from './load-script.ts';
import type { Container, Personal, Remote } from './remote.ts';

/** Fetches, verifies and evaluates a script of `mullion build`. */
export async function loadBuiltRemote(
  release: Candidate,
  url: string,
  personal: Personal,
  signal: AbortSignal,
): Promise<Remote> {
  const { name, integrity } = release;
  preloadShares(release.requires);
  const { announcement, container } = await loadScript({ url, integrity }, signal);
  const chunkList = holdWeakly(`webpackChunk${announcement?.container}`);
  signal.throwIfAborted();
  if (announcement?.format !== 1) {
    const message = announcement
      ? 'It was built by a newer Mullion than this shell.'
      : "Its script exposes no module. If the CLI did not build it, name its 'container' in the manifest.";
    throw new MullionError('NO_MODULE', message);
  }
  // An entry that was written by hand may say nothing of what the build needs.
  await assertRequires({ ...announcement.requires, ...release.requires });
  const shareScope = await createShareScope(announcement.shares, personal);
  const evaluate = async (own: Container) => {
    personal.enter();
    await own.init(shareScope);
    return (await own.get('./module'))();
  };
  const exports = await evaluate(container as Container).catch((cause) =>
    Promise.reject(describeThrow(cause)),
  );
  return {
    definition: findDefinition(Object(exports) as Record<string, unknown>),
    url,
    sheet: createScopedSheet(name, announcement),
    attachStyles: announcement.attachStyles,
    chunks: announcement.chunks,
    chunkList,
  };
}
