import type { Operation } from '@mullion/calculator';
import { digitLimit } from './digit-limit.ts';

type Outcome =
  | { readonly value: bigint; readonly remainder: bigint }
  /** `fault` is there when the operation is to blame, and not its operands. */
  | { readonly error: string; readonly fault?: Error };

/** Runs another team's code, and turns whatever it does into a result or a message. */
export function runOperation(operation: Operation, a: bigint, b: bigint): Outcome {
  try {
    const result = operation.calculate(a, b);
    // A promise is refused below, and its rejection must not surface later as an uncaught error.
    if (result instanceof Promise) result.catch(() => {});
    const { value, remainder = 0n } = typeof result === 'object' && result ? result : { value: result };
    if (typeof value !== 'bigint' || typeof remainder !== 'bigint') {
      throw new TypeError(
        `calculate must return a bigint or { value, remainder } of bigints, but returned this ${typeof result}: ${String(result)}`,
      );
    }
    return digitLimit.allows(value) && digitLimit.allows(remainder)
      ? { value, remainder }
      : { error: `The result has more than ${digitLimit.text}` };
  } catch (cause) {
    if (cause instanceof RangeError && cause.message) return { error: cause.message };
    const reason = cause instanceof Error ? cause.message : 'It threw something that is not an Error.';
    return {
      error: `${operation.name} failed`,
      fault: new Error(`The operation '${operation.name}' failed. ${reason}`, { cause }),
    };
  }
}
