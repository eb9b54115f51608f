import type { HealthReport } from '@mullion/manifest';
import { healthLimits, type HealthMessage } from '@mullion/manifest/internal';
import { readRecord, writeRecord } from '../catalogs/browser-record.ts';

export type ReportEditor = (report: HealthReport) => HealthReport | null | undefined;

const mostRemembered = 2000;
const patience = 10_000;
const firstPause = 30_000;

const keyOf = ({ module, version, step, kind }: HealthReport) =>
  JSON.stringify([module, version, step, kind]);
const toBody = (reports: HealthReport[]) =>
  JSON.stringify({ formatVersion: 1, reports } satisfies HealthMessage);

/** Sends a monitor what this browser has not told it yet, one request at a time. `onFree` asks for what is left. */
export function createSender(url: string, edit: ReportEditor, onFree: () => void) {
  const readSaid = () => readRecord<string[]>(`said:${url}`) ?? [];
  const writeSaid = (keys: string[]) => writeRecord(`said:${url}`, keys.slice(-mostRemembered));
  let isBusy = false;
  let failures = 0;

  return async function send(reports: readonly HealthReport[]) {
    if (isBusy) return;
    const said = new Set(readSaid());
    const keys: string[] = [];
    const batch: HealthReport[] = [];
    for (const report of reports) {
      const edited = !said.has(keyOf(report)) && edit(structuredClone(report));
      if (!edited) continue;
      const isFull = batch.length === healthLimits.reports;
      if (isFull || (batch.length > 0 && new Blob([toBody([...batch, edited])]).size > healthLimits.bytes))
        break;
      keys.push(keyOf(report));
      batch.push(edited);
    }
    // First, so that no other tab says the same. A browser that can't remember would count at each visit, so it is silent.
    if (batch.length === 0 || !writeSaid([...said, ...keys])) return;

    isBusy = true;
    const isLost = await fetch(url, {
      method: 'POST',
      body: toBody(batch),
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      keepalive: true,
      priority: 'low',
      signal: AbortSignal.timeout(patience),
    }).then(
      ({ status }) => status === 429 || status >= 500,
      // A slow monitor may have counted it, and so may one that the page did not stay to hear.
      (error: Error) => error.name !== 'TimeoutError',
    );
    failures = isLost ? failures + 1 : 0;
    // In a later task, which a page that is leaving never gets to.
    await new Promise((resolve) => setTimeout(resolve));
    if (isLost) {
      writeSaid(readSaid().filter((key) => !keys.includes(key)));
      await new Promise((resolve) => setTimeout(resolve, firstPause * 2 ** Math.min(failures - 1, 5)));
    }
    isBusy = false;
    onFree();
  };
}
