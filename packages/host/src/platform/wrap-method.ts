import { warnOnce } from './warn-once.ts';

/** Stands in for a method for as long as the page lasts. `around` gets the call, and makes it. */
export function wrapMethod<Target extends object>(
  target: Target,
  name: keyof Target & string,
  around: (call: () => unknown, args: unknown[]) => unknown,
): void {
  const original: unknown = target[name];
  function standIn(this: Target, ...args: unknown[]) {
    return around(() => Reflect.apply(original as () => unknown, this, args), args);
  }
  if (typeof original !== 'function' || !Reflect.set(target, name, standIn))
    warnOnce(
      `The method '${name}' is missing or read-only in this page, so what foreign remotes load or define through it is neither checked nor kept apart.`,
    );
}
