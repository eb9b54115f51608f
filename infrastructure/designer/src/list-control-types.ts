import type { ControlType } from './control-types.ts';

/** Sorted by name, and within each by description. */
export function groupByCategory(types: readonly ControlType[]): [string, ControlType[]][] {
  const sorted = [...indexByType(types).values()].sort((a, b) => a.description.localeCompare(b.description));
  return [...new Set(sorted.map(({ category }) => category))]
    .sort((a, b) => a.localeCompare(b))
    .map((name) => [name, sorted.filter(({ category }) => category === name)]);
}

/** Of two types with one name, the first in the catalog counts. */
export function indexByType(types: readonly ControlType[]): ReadonlyMap<string, ControlType> {
  return new Map([...types].reverse().map((type) => [type.type, type]));
}
