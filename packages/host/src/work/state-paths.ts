// Where in a store's state an edit lies, so that it can be found and put back in a later state.
import { isPlainObject } from '@mullion/infrastructure/hosting';

/** Each step is the key of a field or of a map, the `id` of a list's item, or else its index. */
export type Path = readonly unknown[];

const hasIds = (list: unknown[]): list is { id: unknown }[] =>
  list.every((item) => isPlainObject(item) && item.id !== undefined);

/** Nothing for a value that counts as a whole. */
function listParts(value: unknown): Map<unknown, unknown> | undefined {
  if (value instanceof Map) return value;
  if (isPlainObject(value)) return new Map(Object.entries(value));
  if (!Array.isArray(value)) return;
  return hasIds(value) ? new Map(value.map((item) => [item.id, item])) : new Map(value.entries());
}

/** The smallest parts that `after` has, and `before` has otherwise or not at all. */
export function listChangedPaths(before: unknown, after: unknown, depth = 20): Path[] {
  if (Object.is(before, after)) return [];
  const [old, now] = [listParts(before), listParts(after)];
  // A list of plain values, such as the boxes that are ticked, has no parts that stay what they are.
  const isPlainList =
    Array.isArray(after) &&
    (after.length !== old?.size || after.length === 0) &&
    !(after.length > 0 && hasIds(after));
  if (!now || isPlainList || depth === 0) return [[]];
  return [...now].flatMap(([key, part]) =>
    listChangedPaths(old?.get(key), part, depth - 1).map((path) => [key, ...path]),
  );
}

export const readPath = (state: unknown, path: Path): unknown =>
  path.reduce((value, key) => listParts(value)?.get(key), state);

/** A copy with the value at that path. Where the path leads nowhere, as while a record is loading, it is the same state. */
export function writePath<T>(state: T, [key, ...rest]: Path, value: unknown): T {
  const parts = listParts(state);
  if (!parts || (rest.length > 0 && !parts.has(key)) || (Array.isArray(state) && !parts.has(key)))
    return state;
  const part = rest.length > 0 ? writePath(parts.get(key), rest, value) : value;
  if (Object.is(part, parts.get(key))) return state;
  const next = new Map(parts).set(key, part);
  if (state instanceof Map) return next as T;
  return (Array.isArray(state) ? [...next.values()] : Object.fromEntries(next)) as T;
}
