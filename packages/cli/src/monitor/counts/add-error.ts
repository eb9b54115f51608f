import type { HealthReport } from '@mullion/manifest';
import { caps, type ErrorRecord } from './ledger.ts';

/**
 * Counts an error among a release's kinds. A new kind always gets in, so forged ones can't keep it out, however often
 * they were sent. It takes the place of the one seen longest ago outside the more frequent half, so a flood of
 * different messages can't flush those.
 */
export function addError(
  errors: ErrorRecord[],
  error: NonNullable<HealthReport['error']>,
  now: number,
): void {
  const { phase, message, stack } = error;
  const index = errors.findIndex((each) => each.message === message && each.stack === stack);
  const [known] = index < 0 ? [] : errors.splice(index, 1);
  if (errors.length >= caps.errors) {
    const least = Float64Array.from(errors.map(({ count }) => count)).sort()[caps.errors / 2 - 1] ?? Infinity;
    errors.splice(
      errors.findIndex(({ count }) => count <= least),
      1,
    );
  }
  const record = known ?? { phase, message, stack, count: 0, lastSeen: now };
  record.count++;
  record.lastSeen = now;
  errors.push(record);
}
