const forgotten = new FinalizationRegistry((name: string) => {
  if (!Reflect.get(self, name)) Reflect.deleteProperty(self, name);
});

/**
 * Gives the value of a global, which from now on lasts only while something else holds it. A release's list
 * of chunks would keep all its code for good, and can't just be deleted: another host may run the same release.
 */
export function holdWeakly(name: string): object | undefined {
  const value = Reflect.get(self, name) as object | undefined;
  if (!value) return;
  forgotten.register(value, name);
  define(name, new WeakRef(value));
  return value;
}

function define(name: string, reference: WeakRef<object>) {
  // A script's `list = list || []` goes on with the array that it assigns, so a new one is not lost.
  const set = (value: object) => void (reference = new WeakRef(value));
  Object.defineProperty(self, name, { configurable: true, get: () => reference.deref(), set });
}
