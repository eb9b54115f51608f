import type { ModuleEntry } from '@mullion/manifest';
import { moduleNameSchema } from '@mullion/manifest/internal';
import * as v from 'valibot';
import type { Storage } from '../../storage/storage.ts';
import type { ManifestDocument } from '../manifest/manifest-file.ts';
import { readLog } from './change-log.ts';
import { listHistory, readSnapshot, type Snapshot } from './snapshots.ts';
import { findListing, stateOf, type Step } from './steps.ts';

/** Gives the steps that led to a module's entry in a manifest, newest first, reading only as far as it is asked. */
export type Trail = (document: ManifestDocument) => AsyncGenerator<Step>;

interface Walk {
  readonly rest: AsyncGenerator<Step, void>;
  readonly taken: Promise<IteratorResult<Step, void>>[];
}

export const toTime = (modified: number | undefined) =>
  modified === undefined ? undefined : new Date(modified).toISOString();

/** So few are all read. */
const fewManifests = 24;

/**
 * Follows one module back through a site's past. Its log has most steps. For a gap there, history/ is searched with
 * growing strides and then by halves, so that 2,000 manifests cost about 15 reads. That may pass over a release that came and was
 * taken back, so with `isExact` each manifest of a gap is read.
 */
export function openTrail(storage: Storage, name: string, { isExact = false } = {}): Trail {
  let log: Promise<Step[]> | undefined;
  let listed: Promise<Snapshot[]> | undefined;
  const read = new Map<number, Promise<Omit<Step, 'after'> | undefined>>();

  /** The step that would have followed an earlier manifest. */
  function stepFrom(revision: number) {
    const step =
      read.get(revision) ??
      readSnapshot(storage, revision).then((snapshot) => {
        if (!snapshot) return;
        const { entry: before, place } = findListing(snapshot.document, name);
        return { name, revision: revision + 1, before, place, time: toTime(snapshot.modified) };
      });
    read.set(revision, step);
    return step;
  }

  /** The step that brought this entry, among those after `floor` and up to `revision`. */
  async function search(after: ModuleEntry | undefined, floor: number, revision: number, isThorough = false) {
    async function findStep(from: number) {
      const step = await stepFrom(from);
      return step && stateOf(step.before) !== stateOf(after) ? step : undefined;
    }
    if (revision <= floor) return;
    const last = Number.isSafeInteger(revision) ? await findStep(revision - 1) : undefined;
    if (last) return last;

    const range = (await (listed ??= listHistory(storage)))
      .map((each) => each.revision)
      .filter((each) => each >= floor && each < revision);
    const isEachRead = isThorough || range.length <= fewManifests;
    for (let [same, at] = [-1, 0]; same < range.length - 1;) {
      for (const ahead of isThorough ? range.slice(at, at + 8) : []) stepFrom(ahead).catch(() => {});
      let found = await findStep(range[at] as number);
      while (found && at - same > 1) {
        const middle = (at + same) >> 1;
        const nearer = await findStep(range[middle] as number);
        if (nearer) [at, found] = [middle, nearer];
        else same = middle;
      }
      if (found) return found;
      [same, at] = [at, Math.min(isEachRead ? at + 1 : at * 4 + 3, range.length - 1)];
    }
  }

  /** The versions in the site that the log has never heard of, which shows that it has gaps. */
  async function listUnlogged(steps: readonly Step[]) {
    const known = steps
      .flatMap(({ before, after }) => [before, after])
      .flatMap((entry) => [entry, entry?.fallback, entry?.canary]);
    const versions = new Set(known.map((release) => release?.version));
    const folders = v.is(moduleNameSchema, name)
      ? await storage.listFolders(name === 'shell' ? name : `modules/${name}`)
      : [];
    return new Set(folders.filter((version) => !versions.has(version) && !version.startsWith('.')));
  }

  async function* walk(document: ManifestDocument): AsyncGenerator<Step, void> {
    const steps = [...(await (log ??= readLog(storage, name)))];
    let after = findListing(document, name).entry;
    // The log is ahead of a manifest that was put back by hand.
    let revision = Math.max(document.revision ?? Infinity, (isExact && steps.at(-1)?.revision) || 0);
    let ceiling = revision;
    // Strides could pass over a removed module's whole life, and bring back the one before it.
    const unlogged = isExact || !after ? await listUnlogged(steps) : new Set<string>();
    for (;;) {
      for (const release of [after, after?.canary]) unlogged.delete(release?.version ?? '');
      while ((steps.at(-1)?.revision ?? 0) > ceiling) steps.pop();
      const known = steps.at(-1);
      const floor = known?.revision ?? 0;
      const logged = known && stateOf(known.after) === stateOf(after) ? known : undefined;
      const isThorough = after ? isExact && (!logged || unlogged.size > 0) : unlogged.size > 0;
      const isTrusted = logged && !isThorough && !(isExact && revision - floor <= fewManifests);
      let step = isTrusted ? logged : ((await search(after, floor, revision, isThorough)) ?? logged);

      if (step) revision = step.revision - 1;
      // An edit by hand has no revision of its own.
      else if (known) step = { name, revision: known.revision, before: known.after };
      else return;
      // A revision comes twice in the log if the manifest before it was put back.
      if (step === known) steps.pop();
      ceiling = step === known ? step.revision : Math.max(revision, floor);
      yield { ...step, after };
      after = step.before;
      // A rollback needs no more than the removal to be exact.
      if (!isExact) unlogged.clear();
    }
  }

  // All who ask about one manifest share one walk.
  const walks = new WeakMap<ManifestDocument, Walk>();
  return async function* (document) {
    const { rest, taken } = walks.get(document) ?? { rest: walk(document), taken: [] };
    walks.set(document, { rest, taken });
    for (let at = 0; ; at++) {
      const { value } = await (taken[at] ??= rest.next());
      if (!value) return;
      yield value;
    }
  };
}
