import { intercept } from '../../upgrades/intercept.ts';

interface Options<Writer> {
  /** Whose code is calling, if its writes must wait. */
  findCaller(): Writer | undefined;
  isTakenBack(writer: Writer): boolean;
  onWrite(writer: Writer): void;
}

/** Has each way to list `localStorage` agree with what is held. A loop that removes keys until none is left would never end. */
function overlayKeys(adjust: (onDisk: readonly string[]) => string[]) {
  const local = localStorage;
  const { keys } = Object;
  const list = () => adjust(keys(local));
  const read = (key: string) => local.getItem(key);
  const lists = {
    keys: list,
    values: () => list().map(read),
    entries: () => list().map((key) => [key, read(key)]),
  };
  const stops = (['keys', 'values', 'entries'] as const).map((name) =>
    intercept(Object, name, (call, _, [object]) => (object === local ? lists[name]() : call())),
  );
  stops.push(
    intercept(Storage.prototype, 'key', (call, storage, [at]) =>
      storage === local ? (list()[Number(at)] ?? null) : call(),
    ),
  );
  const length = Object.getOwnPropertyDescriptor(Storage.prototype, 'length') as PropertyDescriptor;
  Object.defineProperty(Storage.prototype, 'length', {
    get(this: Storage) {
      return this === local ? list().length : (length.get?.call(this) as number);
    },
  });
  return () => (
    stops.forEach((stop) => stop()),
    void Object.defineProperty(Storage.prototype, 'length', length)
  );
}

/** Holds back what modules write to `localStorage` themselves, as zustand's `persist` does. They read it back as usual. */
export function bufferLocalStorage<Writer>({ findCaller, isTakenBack, onWrite }: Options<Writer>) {
  const held = new Map<string, { writer: Writer; value: string | null }>();
  let stopListing: (() => void) | undefined;
  const isLocal = (storage: Storage) => storage !== sessionStorage;

  function write(call: () => unknown, storage: Storage, keys: unknown[], value: string | null) {
    if (!isLocal(storage)) return call();
    const writer = findCaller();
    for (const key of keys.map(String)) {
      if (writer) held.set(key, { writer, value });
      else held.delete(key);
    }
    if (!writer) return call();
    stopListing ??= overlayKeys(listKeys);
    onWrite(writer);
  }

  /** The release that takes over must find what was there before. */
  const isSeen = (writer: Writer) => !isTakenBack(writer) || findCaller() === writer;

  function listKeys(onDisk: readonly string[]) {
    const keys = new Set(onDisk);
    for (const [key, { writer, value }] of held)
      if (isSeen(writer)) keys[value === null ? 'delete' : 'add'](key);
    return [...keys];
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
      return entry && isSeen(entry.writer) ? entry.value : call();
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
    stop: () => [...stops, stopListing].forEach((stop) => stop?.()),
  };
}
