import { createHash } from 'node:crypto';

/** Random choices that depend on the seed alone. */
export function createRandom(seed: number | string) {
  let count = 0;
  const below = (limit: number) =>
    createHash('sha256').update(`${seed}:${count++}`).digest().readUInt32BE() % limit;
  return {
    below,
    pick: <T>(items: readonly T[]) => items[below(items.length)] as T,
    shuffle: <T>(items: readonly T[]) =>
      items
        .map((item) => ({ item, key: below(2 ** 32) }))
        .sort((a, b) => a.key - b.key)
        .map(({ item }) => item),
  };
}
export type Random = ReturnType<typeof createRandom>;
