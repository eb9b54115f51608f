import type { Calculation } from './events.ts';

/** Stamps a result with the id and the time that the `calculated` event carries. */
export function createCalculation(formula: string, total: bigint): Calculation {
  // Not `crypto.randomUUID`, which a page served over plain HTTP does not have.
  const id = Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-');
  return { id, time: new Date().toISOString(), formula, total: String(total) };
}
