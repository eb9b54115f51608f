import { intercept } from '../../upgrades/intercept.ts';

interface Options<Writer> {
  /** Whose code is calling, if its writes must wait. */
  findCaller(): Writer | undefined;
  isTakenBack(writer: Writer): boolean;
  onWrite(writer: Writer): void;
}

/** Holds back what modules write to `localStorage` themselves, as zustand's `persist` does. They read it back as usual. */
export function bufferLocalStorage<Writer>({ findCaller, isTakenBack, onWrite }: Options<Writer>) {
  const held = new Map<string, { writer: Writer; value: string | null }>();
  const isLocal = (storage: Storage) => storage !== sessionStorage;

  function write(call: () => unknown, storage: Storage, keys: unknown[], value: string | null) {
    if (!isLocal(storage)) return call();
    const writer = findCaller();
    for (const key of keys.map(String)) {
      if (writer) held.set(key, { writer, value });
      else held.delete(key);
    }
    return writer ? onWrite(writer) : call();
  }

  const stops = [
    intercept(Storage.prototype, 'setItem', (call, storage, [key, value]) =>
      write(call, storage, [key], String(value)),
    ),
    intercept(Storage.prototype, 'removeItem', (call, storage, [key]) => write(call, storage, [key], null)),
    intercept(Storage.prototype, 'clear', (call, storage) =>
      write(call, storage, [...Object.keys(storage), ...held.keys()], null),
    ),
    intercept(Storage.prototype, 'getItem', (call, storage, [key]) => {
      const entry = isLocal(storage) ? held.get(String(key)) : undefined;
      // The release that takes over must find what was there before.
      return entry && (!isTakenBack(entry.writer) || findCaller() === entry.writer) ? entry.value : call();
    }),
  ];

  return {
    /** Stores, or drops, what one writer has written. */
    settle(writer: Writer, isKept: boolean) {
      for (const [key, { value }] of [...held].filter(([, entry]) => entry.writer === writer)) {
        held.delete(key);
        try {
          if (isKept && value === null) localStorage.removeItem(key);
          else if (isKept && value !== null) localStorage.setItem(key, value);
        } catch (error) {
          reportError(error);
        }
      }
    },
    stop: () => stops.forEach((stop) => stop()),
  };
}
