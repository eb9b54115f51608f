import { describeError } from '../errors/describe-error.ts';
import { isEqual } from '../state/is-equal.ts';
import { bytesOf, kindOf, tagOf, type Fields } from '../state/kind-of.ts';
import type { Backend } from './backend.ts';
import { fromBytes } from './tagged-json.ts';

/** Why a field will not come back as it is. */
export interface Loss {
  /** `form`: a class or a function is gone, but not the data. `part` and `field`: that much is not saved. */
  readonly extent: 'form' | 'part' | 'field';
  /** Follows the words "because it". */
  readonly reason: string;
}

export interface Snapshot {
  /** A field that can't be stored at all is not among them. */
  readonly fields: Map<string, unknown>;
  readonly losses: Map<string, Loss>;
  /** It holds objects such as a `Blob`, which are new at each reading and can't be compared. */
  readonly hasOpaque: boolean;
}

const leftOut = Symbol('left out');

/** Copies a state in the form in which it would come back from a backend, and notes what that loses. */
export function takeSnapshot(state: object, initial: object, medium: Backend['medium']): Snapshot {
  const fields = new Map<string, unknown>();
  const losses = new Map<string, Loss>();
  const ancestors = new Set<unknown>();
  let hasOpaque = false;
  let loss: Loss | undefined;

  function note(extent: Loss['extent'], reason: string) {
    if (!loss || (loss.extent === 'form' && extent === 'part')) loss = { extent, reason };
  }

  /** `original` is what `initial` has in the same place. */
  function convert(value: unknown, original?: unknown): unknown {
    if (typeof value === 'function') {
      if (typeof original !== 'function') note('form', 'holds a function');
      return leftOut;
    }
    if (typeof value === 'symbol') {
      note('part', 'holds a symbol');
      return leftOut;
    }
    if (!value || typeof value !== 'object') return value;
    if (ancestors.has(value)) throw new Error('it contains itself');
    ancestors.add(value);
    const converted = convertObject(value, original);
    ancestors.delete(value);
    return converted;
  }

  function convertObject(value: object, original: unknown): unknown {
    const [kind, tag] = [kindOf(value), tagOf(value)];
    const holdsInstance = () => `holds an instance of ${value.constructor?.name || 'a class'}`;
    if (medium === 'json' && kind !== 'Date' && hasToJson(value)) {
      note('form', kind === 'Object' ? 'holds an object with toJSON' : holdsInstance());
      const json = value.toJSON();
      if (json !== value) return convert(json);
    }

    const bytes = bytesOf(value);
    const isData = bytes || ['Object', 'Array', 'Map', 'Set', 'Date'].includes(tag);
    if (!isData && medium === 'clone') {
      const clone = tryToClone(value);
      if (clone && clone.constructor.name !== value.constructor?.name) note('form', holdsInstance());
      if (clone) {
        hasOpaque = true;
        return value;
      }
    }
    if (!isData && Object.keys(value).length === 0) {
      note('part', holdsInstance());
      return leftOut;
    }
    if (!isData || kind === 'Instance') note('form', holdsInstance());

    if (bytes) return fromBytes(tag, bytes.slice());
    if (tag === 'Date') return new Date(Number(value));
    if (tag === 'Set')
      return new Set([...(value as Set<unknown>)].map((item) => convert(item)).filter(isKept));
    if (tag === 'Map') {
      const entries = [...(value as Map<unknown, unknown>)].map(
        ([key, item]) => [convert(key), convert(item)] as const,
      );
      return new Map(entries.filter((entry) => entry.every(isKept)));
    }
    if (Array.isArray(value)) {
      // As in JSON, `null` keeps the other items in their places.
      const items = Array.from(value, (item, index) => convert(item, own(original, index)));
      return items.map((item) => (isKept(item) ? item : null));
    }
    const entries = Object.entries(value).map(([key, item]) => [key, convert(item, own(original, key))]);
    return Object.fromEntries(entries.filter(([, item]) => isKept(item)));
  }

  const source = medium === 'json' && hasToJson(state) ? (state.toJSON() as object) : state;
  for (const [field, value] of Object.entries(source)) {
    const original = own(initial, field);
    loss = undefined;
    ancestors.clear();
    try {
      const converted = convert(value, original);
      if (isKept(converted)) fields.set(field, converted);
      else loss &&= { ...(loss as Loss), extent: 'field' };
    } catch (error) {
      loss = { extent: 'field', reason: `cannot be copied: ${describeError(error)}` };
    }
    // What is still as in `initial` comes back from there.
    if (loss && !isEqual(value, original)) losses.set(field, loss);
  }
  return { fields, losses, hasOpaque };
}

const isKept = (value: unknown) => value !== leftOut;

export const own = (fields: unknown, key: string | number) =>
  Object.hasOwn(Object(fields) as object, key) ? (fields as Fields)[key] : undefined;

const hasToJson = (value: object): value is { toJSON(): unknown } =>
  typeof (value as Fields).toJSON === 'function';

/** One value that IndexedDB refuses would fail the write of every field. */
function tryToClone(value: object): object | undefined {
  // These can be cloned, but not for storage.
  if (/^(SharedArrayBuffer|WebAssembly\.|VideoFrame|AudioData)/.test(tagOf(value))) return;
  try {
    const clone = structuredClone(value);
    return tagOf(clone) === tagOf(value) ? clone : undefined;
  } catch {
    return undefined;
  }
}
