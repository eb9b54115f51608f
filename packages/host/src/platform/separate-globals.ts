import { warnOnce } from './warn-once.ts';

/** Gives the values of the build whose code is calling, if a build's is. */
type FindOwner = () => { readonly globals: Map<string, unknown> } | undefined;

const separated = new Set<string>();

const warnOfFixed = (name: string) =>
  warnOnce(
    `The global '${name}' can't be replaced in this page, so foreign remotes that use it may get one another's code.`,
  );

/** Gives each build a value of its own for a property. Other code goes on with the page's. */
export function separate(target: object, name: string, findOwner: FindOwner, create?: () => unknown): void {
  if (separated.has(name)) return;
  separated.add(name);
  let common: unknown = Reflect.get(target, name);
  const isDefined = Reflect.defineProperty(target, name, {
    configurable: true,
    get() {
      const { globals } = findOwner() ?? {};
      if (create && globals && !globals.has(name)) globals.set(name, create());
      return globals ? globals.get(name) : common;
    },
    set(value: unknown) {
      if (!findOwner()?.globals.set(name, value)) common = value;
    },
  });
  if (!isDefined) warnOfFixed(name);
}

export function setGlobal(name: string, value: unknown): void {
  if (!Reflect.set(self, name, value)) warnOfFixed(name);
}
