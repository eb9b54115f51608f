import type { Visit } from './note-visit.ts';

export interface Hang {
  /** No other release comes into question. */
  readonly isSure: boolean;
  readonly isRepeated: boolean;
}

/**
 * Which releases are to blame for the visits that never ended. One such visit counts only if it stopped inside a
 * release's code, as a browser may also be killed. `steady` are the releases with which a visit has ended well.
 */
export function findHangs(visits: readonly Visit[], steady: ReadonlySet<string>): Map<string, Hang> {
  /** A release that is new to this browser is the likelier cause, even of a hang in an old one that calls it. */
  function narrow(releases: readonly string[]) {
    const fresh = releases.filter((release) => !steady.has(release));
    return fresh.length > 0 ? fresh : releases;
  }
  const hangs = new Map<string, Hang>();
  const culprits = visits.map(({ releases, busy = '' }) =>
    narrow(Object.values(releases)).find((release) => release === releases[busy]),
  );
  for (const culprit of culprits)
    if (culprit) hangs.set(culprit, { isSure: true, isRepeated: hangs.has(culprit) });
  if (culprits.every((culprit) => culprit && culprit === culprits[0])) return hangs;

  const all = visits.flatMap(({ releases }) => Object.values(releases));
  const repeated = [...new Set(all.filter((release, at) => all.indexOf(release) < at))];
  const named = repeated.filter((release) => hangs.has(release));
  const suspects = named.length > 0 ? named : narrow(repeated);
  for (const suspect of suspects) hangs.set(suspect, { isSure: suspects.length === 1, isRepeated: true });
  return hangs;
}
