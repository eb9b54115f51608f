import { createInterner, isEqual } from './is-equal.ts';
import { isPlainObject, kindOf, type Fields } from './kind-of.ts';
import { mergeLists, type Merge } from './merge-lists.ts';

export { isEqual };

type Entry = readonly [key: unknown, value: unknown];
type Keyed = ReadonlyMap<unknown, unknown>;

/** Stands for the value of a key that isn't there, since `undefined` is a value like any other. */
const missing = Symbol('missing');

/**
 * Joins two sets of changes to `base`: objects field by field, maps by key, and sets and lists item by
 * item. Anything else is one value. Where both changed one value, `mine` wins. What did not change keeps
 * its identity in `mine`.
 */
export function mergeStates<T>(base: T, mine: T, theirs: T): T {
  const begun = new Map<unknown, { base: unknown; theirs: unknown; result: object }[]>();

  const merge: Merge = (base, mine, theirs) => {
    if (isEqual(base, theirs) || isEqual(mine, theirs)) return mine;
    const result = kindOf(mine) === kindOf(theirs) && createEmpty(mine);
    if (!result) return isEqual(base, mine) ? theirs : mine;

    // A result is known before it is filled, so that a cycle leads back to it.
    const earlier = begun.get(mine) ?? [];
    const known = earlier.find((other) => Object.is(other.base, base) && other.theirs === theirs);
    if (known) return known.result;
    const job = { base, theirs, result };
    begun.set(mine, [...earlier, job]);

    if (!fill(result, kindOf(base) === kindOf(mine) ? base : undefined, mine, theirs, merge))
      return (job.result = (isEqual(base, mine) ? theirs : mine) as object);
    return hasSameParts(result, mine as object) ? (job.result = mine as object) : result;
  };

  return merge(base, mine, theirs) as T;
}

function createEmpty(like: unknown): object | undefined {
  const kind = kindOf(like);
  if (kind === 'Object') return Object.create(Object.getPrototypeOf(like) as object | null) as object;
  if (kind === 'Array') return [];
  if (kind === 'Map') return new Map();
  return kind === 'Set' ? new Set() : undefined;
}

/** Puts the joined parts into `result`, and says whether the parts could be told apart at all. */
function fill(result: object, base: unknown, mine: unknown, theirs: unknown, merge: Merge): boolean {
  const entries = mergeEntries([base ?? createEmpty(mine), mine, theirs].map(entriesOf), merge);
  if (result instanceof Map) {
    for (const [key, value] of entries ?? []) result.set(key, value);
    return !!entries;
  }
  if (isPlainObject(result)) {
    // Assigning would take a key named `__proto__` for the prototype.
    Object.defineProperties(result, Object.getOwnPropertyDescriptors(Object.fromEntries(entries ?? [])));
    return true;
  }
  // Two lists that came from nothing may be tuples, which must not be strung together.
  if (!entries && !base) return false;
  const items =
    entries?.map(([, item]) => item) ?? mergeLists(itemsOf(base), itemsOf(mine), itemsOf(theirs), merge);
  for (const item of items) {
    if (result instanceof Set) result.add(item);
    else (result as unknown[]).push(item);
  }
  return true;
}

const itemsOf = (collection: unknown) => [...(collection as Iterable<unknown>)];

/** The parts of a container by key, if they have keys: an `id` is one, and so is a primitive in a set. */
function entriesOf(container: unknown): Entry[] | undefined {
  if (isPlainObject(container)) return Object.entries(container);
  const kind = kindOf(container);
  const items = itemsOf(container);
  if (kind === 'Map') return items as Entry[];
  if (kind === 'Set' && items.every((item) => Object(item) !== item))
    return items.map((item) => [item, item]);
  const hasId = (item: unknown): item is Fields => isPlainObject(item) && item.id !== undefined;
  return items.every(hasId) ? items.map((item) => [item.id, item]) : undefined;
}

function mergeEntries(sides: (Entry[] | undefined)[], merge: Merge): Entry[] | undefined {
  // Keys that are objects have been copied, so they match by content.
  const intern = createInterner();
  const [mine, base, theirs] = [sides[1], sides[0], sides[2]].map((entries) => {
    const keyed = new Map(entries?.map(([key, value]) => [intern(key), value]));
    return keyed.size === entries?.length ? keyed : undefined;
  });
  if (!base || !mine || !theirs) return;

  const at = (side: Keyed, key: unknown) => (side.has(key) ? side.get(key) : missing);
  const keys =
    isReordered(base, theirs) && !isReordered(base, mine)
      ? interleave(theirs, mine)
      : interleave(mine, theirs);
  return keys
    .map((key): Entry => [key, merge(at(base, key), at(mine, key), at(theirs, key))])
    .filter(([, value]) => value !== missing);
}

function isReordered(base: Keyed, side: Keyed): boolean {
  const shared = (a: Keyed, b: Keyed) => [...a.keys()].filter((key) => b.has(key));
  const before = shared(base, side);
  return shared(side, base).some((key, index) => !Object.is(key, before[index]));
}

/** Keeps the order of `leading`, and puts each key that only `other` has after the one it follows there. */
function interleave(leading: Keyed, other: Keyed): unknown[] {
  const following = new Map<unknown, unknown[]>();
  let anchor: unknown = missing;
  for (const key of other.keys()) {
    if (leading.has(key)) anchor = key;
    else if (!following.get(anchor)?.push(key)) following.set(anchor, [key]);
  }
  return [missing, ...leading.keys()].flatMap((key) => [key, ...(following.get(key) ?? [])]).slice(1);
}

function hasSameParts(a: object, b: object): boolean {
  const partsOf = (container: object) => {
    if (isPlainObject(container)) return Object.entries(container).flat();
    return kindOf(container) === 'Map' ? itemsOf(container).flat() : itemsOf(container);
  };
  const [these, those] = [partsOf(a), partsOf(b)];
  return these.length === those.length && these.every((part, index) => Object.is(part, those[index]));
}
