// How probable a side's counts are. All values are natural logarithms, as the probabilities themselves underflow.
import type { Counts } from './health.ts';

const { log, PI } = Math;

const timesLog = (count: number, rate: number) => (count === 0 ? 0 : count * log(rate));

/** If each browser fails at this rate. */
export const likelihoodAt = ({ browsers, failed }: Counts, rate: number): number =>
  timesLog(failed, rate) + timesLog(browsers - failed, 1 - rate);

/** Stirling's series, which is exact to ten digits from 10 on. */
function logGamma(x: number): number {
  if (x < 10) return logGamma(x + 1) - log(x);
  const rest = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
  return (x - 0.5) * log(x) - x + log(2 * PI) / 2 + rest;
}

/** Averaged over all rates, by Jeffreys' prior, which is Beta(½, ½). */
export const likelihoodAtAnyRate = ({ browsers, failed }: Counts): number =>
  logGamma(failed + 0.5) + logGamma(browsers - failed + 0.5) - logGamma(browsers + 1) - log(PI);
