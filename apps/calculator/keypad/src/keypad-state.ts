export interface Cut {
  /** If a remainder was dropped on the way to this number: the expression that it stands for. */
  readonly uncut?: string | null;
}

/** Plain data, with integers as digits and operations by name, so that it outlasts any module's upgrade. */
export interface KeypadState extends Cut {
  readonly on: boolean;
  readonly value: string;
  /** A digit extends a `typed` value and replaces any other. A `carried` one is the left operand, still showing. */
  readonly origin: 'typed' | 'given' | 'carried';
  /** The operation that waits for its right operand. */
  readonly pending: (Cut & { readonly name: string; readonly symbol: string; readonly left: string }) | null;
  /** What another "=" does. */
  readonly repeat: (Cut & { readonly name: string; readonly right: string }) | null;
  /** The calculation that gave the value, up to its equals sign. */
  readonly question: string;
  /** Shown beside the value: a remainder, or why a key did nothing. */
  readonly note: string;
  /** Shown in place of the value. */
  readonly error: string;
  /** The keys from one that could not be used onwards. While there are any, nothing is calculated, and `error` says why. */
  readonly stray?: readonly string[];
  /** "Change sign" came before the number's first digit. */
  readonly isNegative?: boolean;
  /** A space has followed the digits so far. */
  readonly hasGap?: boolean;
}

export const clearedKeypad: KeypadState = {
  on: true,
  value: '0',
  origin: 'given',
  pending: null,
  repeat: null,
  question: '',
  note: '',
  error: '',
  stray: [],
  isNegative: false,
  uncut: null,
};
