type Fields = Record<string, unknown>;

export const isPlainObject = (value: unknown): value is Fields =>
  Object.prototype.toString.call(value) === '[object Object]';

export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].every((key) =>
    isEqual(own(a, key), own(b, key)),
  );
}

const own = (fields: Fields, key: string) => (Object.hasOwn(fields, key) ? fields[key] : undefined);

/**
 * Joins two sets of changes to `base`: objects field by field, and lists of objects with an `id` item by
 * item. Where both changed one value, `mine` wins. What did not change keeps its identity in `mine`.
 */
export function mergeStates<T>(base: T, mine: T, theirs: T): T {
  if (isEqual(base, theirs) || isEqual(mine, theirs)) return mine;
  if (isPlainObject(mine) && isPlainObject(theirs)) {
    const toMap = (fields: unknown) => new Map(isPlainObject(fields) ? Object.entries(fields) : []);
    return Object.fromEntries(mergeMaps(toMap(base), toMap(mine), toMap(theirs))) as T;
  }
  if (isEqual(base, mine)) return theirs;

  const [baseItems, myItems, theirItems] = [base, mine, theirs].map(byId);
  if (!myItems || !theirItems) return mine;
  return mergeMaps(baseItems ?? new Map(), myItems, theirItems).map(([, item]) => item) as T;
}

function byId(list: unknown) {
  if (!Array.isArray(list) || !list.every((item) => isPlainObject(item) && 'id' in item)) return;
  const items = new Map<unknown, unknown>(list.map((item: Fields) => [item.id, item]));
  return items.size === list.length ? items : undefined;
}

/** Keeps my order, and puts each of their new keys after the one that it follows there. */
function mergeMaps<K>(base: Map<K, unknown>, mine: Map<K, unknown>, theirs: Map<K, unknown>): [K, unknown][] {
  const following = new Map<K | undefined, K[]>();
  let anchor: K | undefined;
  for (const key of theirs.keys()) {
    if (mine.has(key)) anchor = key;
    else if (!following.get(anchor)?.push(key)) following.set(anchor, [key]);
  }
  const keys = [
    following.get(undefined) ?? [],
    ...[...mine.keys()].map((key) => [key, ...(following.get(key) ?? [])]),
  ].flat() as K[];
  const merged = keys.map((key): [K, unknown] => [
    key,
    mergeStates(base.get(key), mine.get(key), theirs.get(key)),
  ]);
  return merged.filter(([, value]) => value !== undefined);
}
