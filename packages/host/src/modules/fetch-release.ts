import { MullionError } from '@mullion/infrastructure';
import type { Candidate } from '../catalogs/plan.ts';
import { loadRemote } from '../loader/load-remote.ts';
import type { Remote } from '../loader/remote.ts';
import { ModuleError } from './module-error.ts';
import type { Lifecycle, Slot } from './slot.ts';
import { within } from './within.ts';

export interface Trial {
  readonly signal: AbortSignal;
  /** Milliseconds for this release. */
  readonly timeout: number;
  /** The user asked for it, so nothing that was loaded before is used. */
  readonly afresh: boolean;
}

export async function fetchRelease(
  lifecycle: Lifecycle,
  slot: Slot,
  release: Candidate,
  trial: Trial,
): Promise<Remote> {
  const { name, base, entry, integrity, version, container, expose, region, title, requires } = release;
  const source = JSON.stringify([
    base,
    entry,
    integrity,
    version,
    container,
    expose,
    region,
    title,
    requires,
  ]);
  if (slot.loaded?.source === source && !trial.afresh && !release.module) return slot.loaded.remote;

  const controller = new AbortController();
  const { holds } = lifecycle.runtime;
  const options = {
    signal: controller.signal,
    afresh: trial.afresh,
    hold: <T>(result: T) => holds.during(name, result),
  };
  const late = () => new MullionError('FETCH_FAILED', 'Its server did not answer in time.');
  try {
    const remote = await within(trial.timeout, loadRemote(release, options), late, trial.signal);
    slot.loaded = { source, remote };
    return remote;
  } catch (cause) {
    controller.abort();
    const wasFetched = ['EVALUATION_FAILED', 'NO_MODULE'].includes(
      (cause as MullionError | undefined)?.code ?? '',
    );
    throw new ModuleError(release, wasFetched ? 'evaluate' : 'fetch', cause);
  }
}
