/** Maps all items in order, with so few under way at once that no store is flooded. It stops at the first failure. */
export async function mapSome<T, U>(
  items: readonly T[],
  work: (item: T) => Promise<U>,
  width = 16,
): Promise<U[]> {
  const results: U[] = [];
  let next = 0;
  async function run() {
    while (next < items.length) {
      const at = next++;
      results[at] = await work(items[at] as T).catch(
        (error: unknown) => ((next = Infinity), Promise.reject(error)),
      );
    }
  }
  for (const outcome of await Promise.allSettled(Array.from({ length: width }, run)))
    if (outcome.status === 'rejected') throw outcome.reason;
  return results;
}
