// What one revision did to one module. The shell counts as a module here, so that one history serves both.
import type { ModuleEntry, Release, ShellRelease } from '@mullion/manifest';
import { checkEntries } from '@mullion/manifest/internal';
import { isDeepStrictEqual } from 'node:util';
import { toUrlPath } from '../../storage/site-path.ts';
import { describeRelease, identify } from '../manifest/entries.ts';
import type { ManifestDocument } from '../manifest/manifest-file.ts';

export interface Step {
  readonly name: string;
  readonly revision: number;
  /** The entry, unless the module was not listed. */
  readonly before?: ModuleEntry;
  readonly after?: ModuleEntry;
  /** The index that `before` had in the manifest. */
  readonly place?: number;
  /** As in ISO 8601. */
  readonly time?: string;
  /** These are unknown for an edit by hand, and for a command of 1.0.0. */
  readonly command?: string;
  readonly by?: string;
  readonly note?: string;
  /** A `rollback --to` went to a later release, which the entries alone don't show. */
  readonly isForward?: boolean;
}

const asRelease = (shell?: ShellRelease): Release | undefined =>
  typeof shell?.version === 'string'
    ? { version: shell.version, entry: toUrlPath(`shell/${shell.version}/index.html`) }
    : undefined;

const nameOf = (entry: unknown) => (entry as Partial<ModuleEntry> | null)?.name;

/** A module's entry and its index, if it has a valid one. */
export function findListing(
  { shell, modules }: ManifestDocument,
  name: string,
): { entry?: ModuleEntry; place?: number } {
  if (name === 'shell') {
    const live = asRelease(shell);
    return { entry: live && { name, ...live, fallback: asRelease(shell?.fallback) } };
  }
  const [entry] = checkEntries(modules.filter((entry) => nameOf(entry) === name)).entries;
  return entry ? { entry, place: modules.indexOf(entry) } : {};
}

/** The same for two entries that list the same releases. */
export const stateOf = (entry: ModuleEntry | undefined) =>
  JSON.stringify([entry, entry?.fallback, entry?.canary].map(identify)) + (entry?.canary?.percent ?? '');

/** The steps from one manifest to the next. */
export function listSteps(from: ManifestDocument, to: ManifestDocument, revision: number): Step[] {
  const [earlier, later] = [from, to].map(
    ({ modules }) => new Map(modules.toReversed().map((entry) => [nameOf(entry), entry])),
  );
  const names = new Set([...(later?.keys() ?? []), ...(earlier?.keys() ?? [])].reverse());
  const touched = [...names].filter((name) => !isDeepStrictEqual(earlier?.get(name), later?.get(name)));
  return [...new Set(['shell', ...touched])].flatMap((name) => {
    if (typeof name !== 'string') return [];
    const [{ entry: before, place }, { entry: after }] = [findListing(from, name), findListing(to, name)];
    return stateOf(before) === stateOf(after) ? [] : { name, revision, before, after, place };
  });
}

/**
 * A release that is replaced in good standing becomes the fallback, or as a canary goes live. Any other was taken back,
 * unless the step went forward.
 */
export function findTakenBack({ before, after, isForward }: Step): Release | undefined {
  if (!before || !after || isForward) return;
  const kept = [after, after.fallback].map(identify);
  if (!kept.includes(identify(before))) return before;
  return identify(before) === identify(after) && !after.canary ? before.canary : undefined;
}

export function describeStep(step: Step): { action: string; version?: string; message: string } {
  const { before, after, command } = step;
  const [was, is] = [before, after].map((entry) => entry && describeRelease(entry));
  const say = (action: string, release: Release | undefined, message: string) => ({
    action,
    version: release?.version,
    message,
  });
  if (!after) return say('remove', before, `removed ${was}`);
  if (!before)
    return command === 'rollback'
      ? say('rollback', after, `brought back ${is}`)
      : say('publish', after, `added ${is}`);

  const takenBack = findTakenBack(step);
  if (identify(before) !== identify(after)) {
    if (step.isForward) return say('rollback', after, `went forward from ${was} to ${is}`);
    if (command === 'rollback' || (takenBack && identify(before.fallback) === identify(after)))
      return say('rollback', after, `rolled back from ${was} to ${is}`);
    if (takenBack) return say('edit', after, `replaced ${was} by ${is}`);
    return identify(before.canary) === identify(after)
      ? say('promote', after, `promoted ${is} over ${was}`)
      : say('publish', after, `published ${is} over ${was}`);
  }
  if (takenBack) return say('rollback', takenBack, `took back the canary ${describeRelease(takenBack)}`);
  const { canary } = after;
  if (canary && (identify(canary) !== identify(before.canary) || canary.percent !== before.canary?.percent))
    return say('canary', canary, `gave ${describeRelease(canary)} to ${canary.percent} % of browsers`);
  return say(
    'edit',
    after,
    `changed the fallback to ${after.fallback ? describeRelease(after.fallback) : 'none'}`,
  );
}
