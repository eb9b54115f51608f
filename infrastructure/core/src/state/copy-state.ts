/** Copies arrays, plain objects, maps, sets and dates. `structuredClone` would strip the class from the rest. */
export function copyState<T>(value: T): T {
  const copies = new Map<unknown, unknown>();

  function copy(source: unknown): unknown {
    if (!source || typeof source !== 'object') return source;
    if (copies.has(source)) return copies.get(source);
    const prototype = Object.getPrototypeOf(source) as object | null;
    // A copy is known before it is filled, so that a cycle leads back to it.
    const begin = <C>(empty: C) => {
      copies.set(source, empty);
      return empty;
    };

    if (prototype === Date.prototype) return begin(new Date(source as Date));
    if (prototype === Map.prototype) {
      const map = begin(new Map());
      for (const [key, item] of source as Map<unknown, unknown>) map.set(copy(key), copy(item));
    } else if (prototype === Set.prototype) {
      const set = begin(new Set());
      for (const item of source as Set<unknown>) set.add(copy(item));
    } else if (!prototype || prototype === Object.prototype || prototype === Array.prototype) {
      // Spreading makes a key named `__proto__` an own field, which is then safe to assign.
      const shallow = Array.isArray(source) ? source.slice() : { __proto__: prototype, ...source };
      const fields = begin(shallow as Record<string, unknown>);
      for (const key of Object.keys(fields)) fields[key] = copy(fields[key]);
    }
    return copies.get(source) ?? source;
  }

  return copy(value) as T;
}
