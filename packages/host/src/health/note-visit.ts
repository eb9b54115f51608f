// A tab that hangs or crashes can't say so. It keeps a record while it runs modules' code, and takes that away when it is
// hidden or closed, or has been well for a while. `find-hangs.ts` judges the records that are left behind.
import { fingerprint, listRecords, readRecord, writeRecord } from '../catalogs/browser-record.ts';
import type { Candidate } from '../catalogs/plan.ts';

export interface Visit {
  /** By the module's name. Names and releases are all fingerprints. */
  readonly releases: Readonly<Record<string, string>>;
  /** The module whose code was called in the task that is under way. */
  readonly busy?: string;
}

export const visitPrefix = 'visit:';
const watchTime = 30_000;

export const identify = ({ base, entry, version }: Candidate): string => fingerprint(base + entry + version);

export function noteVisit(signal: AbortSignal) {
  const key = visitPrefix + performance.timeOrigin;
  const releases: Record<string, string> = {};
  const others = listRecords(visitPrefix);
  let watching: ReturnType<typeof setTimeout> | undefined;

  const write = (busy?: string) =>
    writeRecord(key, watching && (busy || !document.hidden) ? { releases, busy } : undefined);
  function stop() {
    clearTimeout(watching);
    watching = undefined;
    write();
  }
  // Another tab changes the record to ask whether this one is alive.
  for (const type of ['storage', 'visibilitychange']) addEventListener(type, () => write(), { signal });
  addEventListener('pagehide', stop, { signal });
  document.addEventListener('freeze', stop, { signal });
  signal.addEventListener('abort', stop);

  return {
    key,
    releases,
    isInDoubt: others.some((other, at) => at > 0 || readRecord<Visit>(other)?.busy),
    /** Set if earlier visits have hung. It throws for a release that must not run. */
    admit: undefined as ((release: Candidate, isRetry: boolean) => void) | undefined,
    /** Call it before code of a release, or with none, before a step that may lead to any. */
    enter(release?: Candidate) {
      if (release?.module) return;
      const name = release && fingerprint(release.name);
      if (name) releases[name] = identify(release);
      clearTimeout(watching);
      watching = setTimeout(stop, watchTime);
      write(name);
      setTimeout(write);
    },
  };
}
export type VisitNotes = ReturnType<typeof noteVisit>;
