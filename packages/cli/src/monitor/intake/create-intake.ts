import type { HealthReport } from '@mullion/manifest';
import { healthLimits } from '@mullion/manifest/internal';
import type { IncomingMessage, RequestListener } from 'node:http';
import { countReport, isListed } from '../counts/count-report.ts';
import type { DropReason, Ledger } from '../counts/ledger.ts';
import type { SiteWatch } from '../watch-site.ts';
import { createAllowance } from './create-allowance.ts';
import { findSender } from './find-sender.ts';
import { parseMessage } from './parse-message.ts';

/** A page tries again after a 429 or a 5xx. A sender over its cap must not, or its late reports would lack their peers. */
const statuses: Record<DropReason, number> = {
  malformed: 400,
  capped: 403,
  oversized: 413,
  unlisted: 422,
  unchecked: 503,
};

const headers = { 'Access-Control-Allow-Origin': '*' };
/** How many requests may wait for a look at the manifest. */
const mostWaiting = 500;

/** Gives nothing as soon as the body is known to be too large. */
function readBody(request: IncomingMessage, done: (body?: string) => void) {
  if (Number(request.headers['content-length']) > healthLimits.bytes) return done();
  const parts: Buffer[] = [];
  let size = 0;
  const end = () => done(Buffer.concat(parts, size).toString());
  request.on('end', end).on('data', function add(part: Buffer) {
    parts.push(part);
    if ((size += part.length) <= healthLimits.bytes) return;
    request.off('end', end).off('data', add);
    done();
  });
}

export function createIntake(
  ledger: Ledger,
  site: SiteWatch,
  { trustProxy, addressLimit }: { readonly trustProxy: boolean; readonly addressLimit: number },
): RequestListener {
  const allow = createAllowance(addressLimit);
  let waiting = 0;

  function drop(reason: DropReason) {
    ledger.dropped[reason]++;
    ledger.isSaved = false;
    return statuses[reason];
  }

  /** Gives the status. `unknown` is the reason to drop a report that the ledger has no place for. */
  function count(reports: HealthReport[], sender: string | undefined, unknown: DropReason) {
    const now = Date.now();
    const answers = reports.map((report) => {
      if (!isListed(ledger, report)) return drop(unknown);
      if (sender !== undefined && !allow(sender, report, now)) return drop('capped');
      countReport(ledger, report, now);
      return 204;
    });
    return Math.min(...answers);
  }

  /** The first reports of a release follow its `publish` within milliseconds. */
  async function countAfterLook(reports: HealthReport[], sender: string | undefined) {
    const mayWait = ++waiting <= mostWaiting;
    const hasLooked = mayWait && (await site.look());
    waiting--;
    return count(reports, sender, hasLooked ? 'unlisted' : 'unchecked');
  }

  return (request, response) => {
    if (request.method !== 'POST') return response.writeHead(405, { ...headers, Allow: 'POST' }).end();
    // Under load, the answers of one turn go out together, which wakes the proxy less often.
    const answer = (status: number) => setImmediate(() => response.writeHead(status, headers).end());
    const forwardedFor = String(request.headers['x-forwarded-for'] ?? '');
    const sender = findSender(request.socket.remoteAddress ?? '', forwardedFor, trustProxy);
    readBody(request, (body) => {
      if (body === undefined) response.setHeader('Connection', 'close');
      const reports = body === undefined ? 'oversized' : parseMessage(body);
      if (typeof reports === 'string') answer(drop(reports));
      else if (reports.every((report) => isListed(ledger, report)))
        answer(count(reports, sender, 'unlisted'));
      else void countAfterLook(reports, sender).then(answer);
    });
  };
}
