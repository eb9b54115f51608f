import { defineEvent } from '@mullion/infrastructure';

/** Strings only, so that a subscriber can store it or post it to another browser tab as it is. */
export interface Calculation {
  /** Unique across browser tabs and visits. */
  readonly id: string;
  /** When it was made, in ISO 8601 and UTC. */
  readonly time: string;
  /** The whole line, such as `5 - (-3) = 8`. */
  readonly formula: string;
  /** ASCII digits, with `-` before a negative. Of a result with a fraction, it is the whole part, toward zero. */
  readonly total: string;
  /**
   * The result as Scientific shows it, where that differs from `total`: with a fraction after `.`, or an exponent,
   * as in `-0.3` or `1.5e+40`. If it is rounded, the formula has `≈`.
   */
  readonly decimal?: string;
}

/** Retained, so that a module that loads late still hears of the calculations made before. */
export const calculated = defineEvent<Calculation>('calculator/calculated', { retain: 1000 });

/** History has been emptied, in this browser tab or another. Whoever stores calculations should forget them. */
export const historyCleared = defineEvent<void>('calculator/history-cleared');

/** Asks Math to enter two texts in its addition tab, and to calculate if they are integers. */
export const sumRequested = defineEvent<{ readonly one: string; readonly two: string }>(
  'calculator/sum-requested',
);
