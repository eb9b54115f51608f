import type { HealthReport } from '@mullion/manifest';

export const defaultAddressLimit = 100;
export const mostAllowances = 20_000;
const period = 3_600_000;

/** Tells whether a sender may have one more report counted, and notes that it has. */
export type Allowance = (sender: string, report: HealthReport, now: number) => boolean;

/**
 * Lets a sender count as `limit` browsers an hour for a step of a module, and all of them as failed.
 * The releases share that: with one allowance each, an office would use up the live release's first, and the canary
 * would look worse. And a sender whose failures no longer count adds no browsers, which would all look sound.
 */
export function createAllowance(limit: number): Allowance {
  const used = new Map<string, { ran: number; failed: number }>();
  let since = -Infinity;

  return (sender, { module, step, kind }, now) => {
    if (now - since >= period || used.size >= mostAllowances) {
      used.clear();
      since = now;
    }
    const key = JSON.stringify([sender, module, step]);
    let counts = used.get(key);
    if (!counts) used.set(key, (counts = { ran: 0, failed: 0 }));
    if (counts.failed >= limit || counts[kind] >= limit) return false;
    counts[kind]++;
    return true;
  };
}
