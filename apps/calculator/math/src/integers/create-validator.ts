import type { Validator } from '@mullion/calculator';
import { refuse } from './refuse.ts';

/** The first is the default. */
export const integerWidths = ['32', '64', 'unlimited'] as const;

export function createValidator(width: (typeof integerWidths)[number]): Validator {
  const unlimited = width === 'unlimited';
  const max = (unlimited ? 10n ** 10_000n : 2n ** (BigInt(width) - 1n)) - 1n;
  const min = unlimited ? -max : -max - 1n;
  const refusal = refuse('out of range', unlimited ? 'Use at most 10,000 digits.' : `Use ${min} to ${max}.`);

  return { check: (value) => (value < min || value > max ? refusal : undefined) };
}
