export type Factory = () => unknown;
/** A container that shares eagerly can't wait, so nothing here is a promise unless it must be. */
export type Soon<T> = T | Promise<T>;

export const then = <T, U>(value: Soon<T>, next: (value: T) => Soon<U>): Soon<U> =>
  value instanceof Promise ? value.then(next) : next(value);

/** One container's way to load a package. */
export interface Offer<From> {
  readonly from: From;
  readonly version: string;
  get(): Soon<Factory>;
}

/** The place for the one copy of a package. */
export interface Slot<From> {
  readonly offers: Offer<From>[];
  copy?: { readonly from: From; readonly factory: Factory };
  pending?: { readonly offer: Offer<From>; readonly copy: Promise<unknown> };
}

/** How long one remote's trouble may hold up another. */
export const patience = 2000;

export const pause = (time: number) => new Promise<void>((resolve) => setTimeout(resolve, time));

/**
 * Fills a slot, once. If the package is to come from another remote, whose server fails or hangs or whose code throws,
 * the caller's `own` takes its place, for everyone.
 */
export function fill<From>(
  slot: Slot<From>,
  own: Offer<From> | undefined,
): Soon<NonNullable<Slot<From>['copy']>> {
  if (slot.copy) return slot.copy;
  const offer = slot.pending?.offer ?? (own && slot.offers.includes(own) ? own : (slot.offers[0] ?? own));
  if (!offer) throw new Error('The remote that offered a shared package has failed.');

  const load = (source: Offer<From>) =>
    then(source.get(), (factory) => {
      if (!slot.copy && source !== own) factory();
      return (slot.copy ??= { from: source.from, factory });
    });
  const loading = (slot.pending?.copy as ReturnType<typeof load> | undefined) ?? load(offer);
  if (!(loading instanceof Promise)) return loading;
  if (!slot.pending) {
    slot.pending = { offer, copy: loading };
    loading.catch(() => (slot.pending = undefined));
  }
  if (!own || own === offer) return loading;
  let spare: Soon<Awaited<typeof loading>> | undefined;
  const loadSpare = async () => slot.copy ?? (spare ??= load(own));
  return Promise.race([loading.catch(loadSpare), pause(patience).then(loadSpare)]);
}
