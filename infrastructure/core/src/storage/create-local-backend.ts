import type { Backend } from './backend.ts';

export function createLocalBackend(name: string): Backend {
  return {
    update(change) {
      const text = localStorage.getItem(name);
      const record = change(text === null ? undefined : parse(text));
      if (record) localStorage.setItem(name, JSON.stringify(record));
    },
    setAside(newName) {
      localStorage.setItem(newName, localStorage.getItem(name) ?? '');
      localStorage.removeItem(name);
    },
    watch(listener) {
      const onStorage = ({ key }: StorageEvent) => key === name && listener();
      addEventListener('storage', onStorage);
      return () => removeEventListener('storage', onStorage);
    },
  };
}

/** Text that is not JSON is passed on as it is, and then found to be no record. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
