import { MullionError } from '@mullion/infrastructure';
import type { Candidate } from '../catalogs/plan.ts';
import { diagnose } from '../loader/diagnose.ts';
import type { Remote } from '../loader/remote.ts';
import type { Trial } from '../modules/fetch-release.ts';
import { ModuleError } from '../modules/module-error.ts';
import { within } from '../modules/within.ts';

/** Fetches and checks a release's lazy chunks, so that a broken one is found before the old release goes. */
export async function verifyChunks(release: Candidate, { url, chunks = {} }: Remote, trial: Trial) {
  const controller = new AbortController();
  const { signal } = controller;
  const checks = Object.entries(chunks).map(async ([path, integrity]) => {
    const address = new URL(path, url).href;
    const isSound = await fetch(address, { integrity, signal }).then(
      ({ ok }) => ok,
      () => false,
    );
    const problem = isSound ? undefined : await diagnose(address, integrity, signal);
    if (problem) throw problem;
  });
  const late = () => new MullionError('FETCH_FAILED', 'Its server did not send all of its scripts in time.');
  await within(trial.timeout, Promise.all(checks), late, trial.signal).catch((cause) => {
    // A request that hangs would keep one of the browser's few connections to that server.
    controller.abort();
    throw new ModuleError(release, 'fetch', cause);
  });
}
