// What becomes of the records of `note-visit.ts`. None of this is needed by a start that follows a good visit.
import { MullionError } from '@mullion/infrastructure';
import { listRecords, readRecord, writeRecord } from '../catalogs/browser-record.ts';
import { ModuleError } from '../catalogs/module-error.ts';
import type { Plan } from '../catalogs/plan.ts';
import type { Registry } from '../modules/create-registry.ts';
import { findHangs } from './find-hangs.ts';
import { identify, visitPrefix, type Visit, type VisitNotes } from './note-visit.ts';

/** A tab that is alive answers by writing its record anew, without these fields. */
interface LeftVisit extends Visit {
  readonly isAsked?: boolean;
  readonly isDead?: boolean;
}

const timeToAnswer = 1000;
/** After this, a release gets another chance. */
const lifetime = 24 * 60 * 60 * 1000;

const readSteady = () => readRecord<Visit['releases']>('steady');
const listCandidates = ({ releases, fallback }: Plan) => [...releases, ...(fallback ? [fallback] : [])];
const lockOf = (key: string) => `mullion:${key}`;
const forget = (key: string) => writeRecord(key, undefined);

function readOthers({ key: own }: VisitNotes): [key: string, visit: LeftVisit][] {
  return listRecords(visitPrefix).flatMap((key) => {
    const visit = readRecord<LeftVisit>(key);
    const age = Date.now() - Number(key.slice(visitPrefix.length));
    // A tab that has been open for longer writes its record again.
    if (key !== own && !(visit?.releases && age < lifetime)) forget(key);
    else if (key !== own && visit) return [[key, visit]];
    return [];
  });
}

/** There are no locks without HTTPS, nor where storage is blocked. */
async function listHeldLocks() {
  const state = await navigator.locks?.query().catch(() => undefined);
  return state?.held?.map(({ name }) => name) ?? [];
}

/** Asks each other tab whether it is alive, and marks the records of those that neither answer nor hold their lock. */
async function markDead(notes: VisitNotes) {
  const open = await listHeldLocks();
  const listAsked = () => readOthers(notes).filter(([, { isAsked }]) => isAsked);
  for (const [key, visit] of readOthers(notes))
    if (!visit.isDead && !open.includes(lockOf(key))) writeRecord(key, { ...visit, isAsked: true });
  for (let waited = 0; waited < timeToAnswer && listAsked().length > 0; waited += 20)
    await new Promise((resolve) => setTimeout(resolve, 20));
  for (const [key, visit] of listAsked()) writeRecord(key, { ...visit, isAsked: undefined, isDead: true });
}

/** Keeps the releases that have hung this browser from running. */
export async function reviewVisits(notes: VisitNotes, registry: Registry): Promise<void> {
  await markDead(notes);
  const dead = readOthers(notes).filter(([, { isDead }]) => isDead);
  const hangs = findHangs(
    dead.map(([, visit]) => visit),
    new Set(Object.values(readSteady() ?? {})),
  );

  notes.admit = (release, isRetry) => {
    const id = identify(release);
    const hang = hangs.get(id);
    if (!hang) return;
    if (isRetry) {
      for (const [key, { releases }] of dead) if (Object.values(releases).includes(id)) forget(key);
      return void hangs.delete(id);
    }
    const isLast = listCandidates(registry.require(release.name).plan).at(-1)?.id === release.id;
    // With nothing to fall back on, the user would lose the module.
    if (isLast && !(hang.isSure && hang.isRepeated)) return;
    const cause = hang.isSure
      ? new MullionError('RELEASE_HUNG', 'It made this page hang or crash in an earlier visit.')
      : new MullionError('RELEASE_SUSPECTED', 'It was running when this page hung or crashed, twice.');
    throw new ModuleError(release, 'load', cause);
  };
}

/** Notes which module the user sets going, and that a visit has ended well. */
export function watchVisit(notes: VisitNotes, registry: Registry, signal: AbortSignal): void {
  function onAction(event: Event) {
    const path = event.composedPath().filter((node) => node instanceof HTMLElement);
    const name = path.find(({ dataset }) => dataset.mullionModule)?.dataset.mullionModule ?? '';
    // A link may lead to any module's view.
    const isLink = path.some((element) => element.matches('a[href]'));
    notes.enter(isLink ? undefined : registry.getRunning(name)?.release);
    // A tab that waits in `confirm()` or `print()`, or computes, can't answer. It holds this lock until it is free or gone.
    navigator.locks?.request(lockOf(notes.key), () => {}).catch(() => {});
  }
  // Chromium puts off a page's first use of locks to a later task.
  void listHeldLocks();
  for (const type of ['click', 'keydown']) addEventListener(type, onAction, { capture: true, signal });

  const noteSteady = () => writeRecord('steady', { ...readSteady(), ...notes.releases });
  if (!readSteady() && Object.keys(notes.releases).length > 0) noteSteady();
  function onEnd() {
    if (Object.keys(notes.releases).length === 0) return;
    noteSteady();
    // A visit that never ended is explained once all its releases have run well, or have left the site.
    const running = new Set(Object.values(notes.releases));
    const listed = new Set(registry.list().flatMap(({ plan }) => listCandidates(plan).map(identify)));
    for (const [key, { releases, busy }] of readOthers(notes)) {
      const ids = Object.values(releases);
      const isOfThisSite = ids.some((id) => listed.has(id));
      const isUntried = ids.some((id) => listed.has(id) && !running.has(id));
      if (isOfThisSite && !isUntried && !listed.has(releases[busy ?? ''] ?? '')) forget(key);
    }
  }
  addEventListener('pagehide', onEnd, { signal });
}
