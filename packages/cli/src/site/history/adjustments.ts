// What a revision did to settings, `load` and `enabled`. These are kept apart from a module's steps, so that no
// rollback, by this Mullion or an earlier one, can take one for a release.
import type { ModuleEntry, Settings } from '@mullion/manifest';
import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import type { Storage } from '../../storage/storage.ts';
import type { ManifestDocument } from '../manifest/manifest-file.ts';
import { createLog } from './create-log.ts';

export interface Adjustment {
  /** The module's, unless the site's own settings have changed. */
  readonly name?: string;
  readonly revision: number;
  /** `set`, `unset`, `disable` or `enable`. */
  readonly action: string;
  /** What has changed, in words. */
  readonly parts: readonly string[];
  readonly time?: string;
  readonly by?: string;
  readonly note?: string;
}

const text = v.optional(v.string());
const log = createLog<Adjustment>(
  'settings',
  v.looseObject({
    name: text,
    revision: v.number(),
    action: v.string(),
    parts: v.array(v.string()),
    time: text,
    by: text,
    note: text,
  }),
);

export const readAdjustments = log.read;

export async function logAdjustments(storage: Storage, added: readonly Adjustment[]): Promise<void> {
  const [first] = added;
  if (!first) return;
  await log.update(storage, (events) => [
    ...events.filter(({ revision, time }) => revision !== first.revision || time !== first.time),
    ...added,
  ]);
}

export function showValue(value: unknown): string {
  const json = JSON.stringify(value);
  return json.length > 80 ? `${json.slice(0, 80)}…` : json;
}

/** An earlier manifest is unchecked, so its settings may be anything. */
const toMap = (settings?: Settings) =>
  new Map(Object.entries(typeof settings === 'object' ? (settings ?? {}) : {}));

function compare(from: Partial<ModuleEntry>, to: Partial<ModuleEntry>): Record<string, string[]> {
  const [before, after] = [toMap(from.settings), toMap(to.settings)];
  const was = (key: string) => (before.has(key) ? ` (was ${showValue(before.get(key))})` : '');
  const [oldLoad, load] = [from.load ?? 'startup', to.load ?? 'startup'];
  const [wasOff, isOff] = [from.enabled === false, to.enabled === false];
  return {
    set: [
      ...[...after]
        .filter(([key, value]) => !isDeepStrictEqual(before.get(key), value))
        .map(([key, value]) => `set ${key}=${showValue(value)}${was(key)}`),
      ...(load === oldLoad ? [] : [`set --load ${showValue(load)} (was ${showValue(oldLoad)})`]),
    ],
    unset: [...before.keys()].filter((key) => !after.has(key)).map((key) => `unset ${key}${was(key)}`),
    disable: isOff && !wasOff ? ['disabled'] : [],
    enable: wasOff && !isOff ? ['enabled'] : [],
  };
}

/** Of two entries with one name, the first counts. */
function byName({ modules }: ManifestDocument): Map<string, Partial<ModuleEntry>> {
  const entries = modules.toReversed() as (Partial<ModuleEntry> | null)[];
  return new Map(entries.flatMap((entry) => (typeof entry?.name === 'string' ? [[entry.name, entry]] : [])));
}

/** The adjustments from one manifest to the next. A module that comes or goes has none. */
export function listAdjustments(
  from: ManifestDocument,
  to: ManifestDocument,
  revision: number,
): Adjustment[] {
  const list = (name: string | undefined, before: Partial<ModuleEntry>, after: Partial<ModuleEntry>) =>
    Object.entries(compare(before, after))
      .filter(([, parts]) => parts.length > 0)
      .map(([action, parts]) => ({ name, revision, action, parts }));
  const earlier = byName(from);
  return [
    ...list(undefined, { settings: from.settings }, { settings: to.settings }),
    ...[...byName(to)].flatMap(([name, after]) => {
      const before = earlier.get(name);
      return before && before !== after ? list(name, before, after) : [];
    }),
  ];
}
