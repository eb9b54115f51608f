import type { HealthReport } from '@mullion/manifest';

type Release = Pick<HealthReport, 'module' | 'version' | 'step'>;

/** Posts reports as a page does, and gives the status. */
export async function sendReports(intake: string, reports: readonly object[], headers = {}): Promise<number> {
  const body = JSON.stringify({ formatVersion: 1, reports });
  return (await fetch(intake, { method: 'POST', body, headers })).status;
}

export const ran = (release: Release): HealthReport => ({ ...release, kind: 'ran' });

export const failed = (release: Release, message = 'It broke', stack = ''): HealthReport => ({
  ...release,
  kind: 'failed',
  error: { phase: 'uncaught', message, stack },
});

export const times = <T>(count: number, item: T): T[] => Array<T>(count).fill(item);
