const version = 1;

/** A value that all browser tabs of this site share. Not stored state, whose code would add a request to start-up. */
export function localRecord<T>(name: string, empty: T) {
  const key = `calculator:${location.pathname.replace(/[^/]*$/, '')}:${name}`;

  function read(): T {
    try {
      const record = JSON.parse(localStorage.getItem(key) ?? '{}') as { version?: number; value: T };
      return record.version === version && record.value?.constructor === empty?.constructor
        ? record.value
        : empty;
    } catch {
      return empty;
    }
  }

  function write(value: T) {
    try {
      localStorage.setItem(key, JSON.stringify({ version, value }));
    } catch {
      // Storage is blocked or full. The calculator works without.
    }
  }

  return { read, write };
}
