import { MullionError } from '../errors/mullion-error.ts';
import type { StateOptions } from '../modules/module-context.ts';
import { isPlainObject, tagOf } from '../state/kind-of.ts';

/** Only for a record that a reader of format 1 would get wrong or call corrupt. */
export const extendedFormat = 2;

export interface StateRecord {
  readonly formatVersion: number;
  readonly version: number;
  readonly state: object;
  /** The fields that were of another kind than in `initial` when written, and so are not corrupt. */
  readonly otherKinds?: readonly string[];
  /** Tells one write from another where comparing the content can't, as with a `Blob`. */
  readonly stamp?: number;
}

export interface StorageOptions<T> {
  /**
   * Says whether state is sound, when it is read and before it is written. Without it, each field must
   * be of the same kind as in `initial`, or as when it was saved.
   */
  validate?(state: T): boolean;
}

export type Rules<T extends object> = StateOptions<T> & StorageOptions<T>;

/** Gives a record's state at this release's version. Throws `STATE_TOO_NEW` or `STATE_UNREADABLE`. */
export function readRecord<T extends object>(record: unknown, rules: Rules<T>): T {
  const { version, initial, migrate, validate } = rules;
  const stored = Object(record) as Partial<StateRecord>;
  if (Number(stored.formatVersion) > extendedFormat || Number(stored.version) > version) {
    throw new MullionError('STATE_TOO_NEW', 'comes from a newer release');
  }
  try {
    if (typeof stored.version !== 'number' || !isPlainObject(stored.state))
      throw new Error('It is no record of state.');
    const isOlder = stored.version < version;
    if (isOlder && !migrate) throw new Error(`There is no migration from version ${stored.version}.`);
    const state = { ...initial, ...(isOlder ? migrate?.(stored.state, stored.version) : stored.state) };
    // A migration may have given such a field any name.
    const isExpected = (field: string) => stored.otherKinds?.some((other) => isOlder || other === field);
    if (!(validate ? validate(state) : findOtherKinds(initial, state).every(isExpected)))
      throw new Error('Its content is not valid.');
    return state;
  } catch (cause) {
    throw new MullionError('STATE_UNREADABLE', 'cannot be read', { cause });
  }
}

export function findOtherKinds<T extends object>(initial: T, state: T): string[] {
  return Object.entries(initial).flatMap(([field, value]) =>
    value === null || value === undefined || tagOf(value) === tagOf(state[field as keyof T]) ? [] : field,
  );
}
