import { Mistake } from '../mistake.ts';

export const maxDigits = 10_000;

export const tooLarge = () => new Mistake('Too large: the limit is 10,000 digits.');
export const tooSmall = () => new Mistake('Too small: the limit is 10,000 decimal places.');
export const imprecise = (message = 'Rounding leaves no digit of this certain.') =>
  new Mistake(message, 'imprecise');

/** Takes the cost of a step, in about milliseconds, before the step is made. */
export type Spend = (cost: number) => void;

/** Counts work and not time, so that an expression has the same answer on every device. */
export function createBudget(): Spend {
  let left = 500;
  return (cost) => {
    if ((left -= cost) < 0) throw new Mistake('Too large to calculate at once. Do it in parts.');
  };
}
