import type { HealthReport } from '@mullion/manifest';
import { healthLimits, type HealthMessage } from '@mullion/manifest/internal';
import { fingerprint, readRecord, writeRecord } from '../catalogs/browser-record.ts';

export type ReportEditor = (report: HealthReport) => HealthReport | null | undefined;

const mostRemembered = 2000;
const patience = 10_000;
const firstPause = 30_000;
/** Tabs don't see each other's writes to localStorage at once. */
const timeToSpread = 1000;

const wait = (time?: number) => new Promise((resolve) => setTimeout(resolve, time));

/** Whether no other tab has just asked for the same. Without locks, each tab goes by localStorage alone. */
const isFirstToAsk = (name: string) =>
  new Promise<boolean>((resolve) => {
    if (!navigator.locks) return resolve(true);
    navigator.locks
      .request(name, { ifAvailable: true }, (lock) => {
        resolve(Boolean(lock));
        return wait(timeToSpread);
      })
      .catch(() => resolve(true));
  });

const keyOf = ({ module, version, step, kind }: HealthReport) =>
  fingerprint(JSON.stringify([module, version, step, kind]));
const toBody = (reports: HealthReport[]) =>
  JSON.stringify({ formatVersion: 1, reports } satisfies HealthMessage);

/** Sends a monitor what this browser has not told it yet, one request at a time. `onFree` asks for what is left. */
export function createSender(url: string, edit: ReportEditor, onFree: () => void) {
  const readSaid = () => readRecord<string[]>(`said:${url}`) ?? [];
  const writeSaid = (keys: string[]) => writeRecord(`said:${url}`, keys.slice(-mostRemembered));
  let isBusy = false;
  let failures = 0;

  async function post(batch: HealthReport[], keys: string[]) {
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
    await wait();
    if (!isLost) return;
    writeSaid(readSaid().filter((key) => !keys.includes(key)));
    await wait(firstPause * 2 ** Math.min(failures - 1, 5));
  }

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
    if (batch.length === 0) return;

    isBusy = true;
    if (!(await isFirstToAsk(`mullion:said:${url} ${keys[0]}`))) await wait(timeToSpread);
    // Noted first, so that no other tab says the same. A browser that can't remember would count at each visit, so it stays silent.
    else if (writeSaid([...readSaid(), ...keys])) await post(batch, keys);
    else return;
    isBusy = false;
    onFree();
  };
}
