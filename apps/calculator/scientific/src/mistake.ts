/**
 * - `unfinished`: more typing could mend it.
 * - `imprecise`: more digits could mend it.
 */
type Kind = 'wrong' | 'unfinished' | 'imprecise';

/** Why an expression has no result. The message is a sentence for the user. */
export class Mistake extends Error {
  readonly kind: Kind;
  /** The index in the expression, if one place is to blame. */
  at: number | undefined;

  constructor(message: string, kind: Kind = 'wrong', at?: number) {
    super(message);
    this.kind = kind;
    this.at = at;
  }
}

/** Gives a place to any mistake of `step` that has none. */
export function atPlace<T>(at: number, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof Mistake) error.at ??= at;
    throw error;
  }
}
