import type { HealthReport } from '@mullion/manifest';
import { addError } from './add-error.ts';
import { addPoint } from './add-point.ts';
import type { Ledger } from './ledger.ts';

function findRelease({ modules }: Ledger, { module, version, step }: HealthReport) {
  const record = modules.get(module);
  if (step !== '' && !record?.steps.some((each) => each.step === step)) return;
  return record?.releases.find((release) => release.version === version);
}

/** Whether the monitor has seen this report's release and its step in the manifest. */
export const isListed = (ledger: Ledger, report: HealthReport): boolean =>
  findRelease(ledger, report) !== undefined;

export function countReport(ledger: Ledger, report: HealthReport, now: number): void {
  const release = findRelease(ledger, report);
  if (!release) return;
  const { step, kind, error } = report;
  let tally = release.tallies.find((each) => each.step === step);
  if (!tally) release.tallies.push((tally = { step, browsers: 0, failed: 0, points: [] }));
  tally[kind === 'ran' ? 'browsers' : 'failed']++;
  addPoint(tally.points, [now, tally.browsers, tally.failed]);
  if (error) addError(release.errors, error, now);
  ledger.isSaved = false;
}
