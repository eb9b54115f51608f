import { defineCollection } from '@mullion/infrastructure';

/** One key of the keypad. */
export interface Operation {
  /** Shown on the key and in formulas. Typing it presses the key. */
  readonly symbol: string;
  /** The key's accessible name. Of two operations with one name, the first in the manifest counts. */
  readonly name: string;
  /** More characters that press the key, for a symbol that keyboards lack. */
  readonly keys?: readonly string[];
  /** To refuse the operands, throw a `RangeError`: the display shows its message. */
  calculate(a: bigint, b: bigint): bigint | { readonly value: bigint; readonly remainder?: bigint };
}

/** A module that lists this id under `provides` is loaded with the keypad. */
export const operationCollection = defineCollection<Operation>('calculator/operations');
