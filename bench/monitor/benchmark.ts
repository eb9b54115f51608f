import { statSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { defineBenchmark } from '../define-benchmark.ts';
import { interleave } from '../measure/interleave.ts';
import { programs } from '../measure/programs.ts';
import { summariseBy } from '../measure/summarise.ts';
import { kilobytes, whole } from '../report/figures.ts';
import { flood } from './flood.ts';
import { startServer } from './start-server.ts';

const bareServer = `const server = require('node:http')
  .createServer((request, response) => request.resume().on('end', () => response.writeHead(204).end()))
  .listen(0, '127.0.0.1', () => console.log(JSON.stringify({ intake: 'http://127.0.0.1:' + server.address().port })));`;

const perRound = 20_000;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

export const benchmark = defineBenchmark({
  description: 'Reports a second that the monitor takes, and its memory under a flood',
  flags: { runs: { description: `rounds of ${whole(perRound)} reports`, default: 7 } },
  async run({ flags, tempDir, report }) {
    const site = join(tempDir, 'site');
    const modules = [{ name: 'orders', version: '1', entry: 'modules/orders/1/remote-entry.js' }];
    writeWhole(join(site, 'manifest.json'), JSON.stringify({ formatVersion: 1, modules }));
    const data = join(tempDir, 'health.json');
    const args = [
      '--site',
      site,
      '--data',
      data,
      '--port',
      '0',
      '--admin-port',
      '0',
      '--trust-proxy',
      '--json',
    ];
    const monitor = await startServer([programs.mullion, 'monitor', ...args]);
    const bare = await startServer(['-e', bareServer]);

    let sent = 0;
    const send = (url: string, count: number) => flood(url, (sent += count) - count, count);
    async function measureAt(total: number) {
      await send(monitor.intake, total - sent);
      const { releases } = (await (await fetch(`${monitor.admin}health.json`)).json()) as {
        releases: { browsers: number; failed: number }[];
      };
      const counted = releases.reduce((sum, { browsers, failed }) => sum + browsers + failed, 0);
      if (counted !== total) throw new Error(`The monitor counted ${counted} of ${total} reports.`);
      const { heapUsed, rss } = await monitor.measureMemory();
      return { heap: heapUsed, resident: rss, file: statSync(data).size };
    }

    try {
      const [early, late] = [await measureAt(100_000), await measureAt(1_000_000)];
      const samples = await interleave(['bare', 'monitor'], flags.runs, async (name) => ({
        rate: await send({ bare, monitor }[name].intake, perRound),
      }));
      const rates = {
        bare: summariseBy(samples.bare, 'rate').median,
        monitor: summariseBy(samples.monitor, 'rate').median,
      };
      const share = rates.monitor / rates.bare;
      const [heap, resident] = [late.heap / early.heap, late.resident / early.resident];
      await report({
        targets: [
          {
            measure: 'Reports a second to the monitor',
            target: 'at least 0.5 of a bare server',
            figure: `${share.toFixed(2)} of a bare server`,
            isMet: share >= 0.5,
          },
          {
            measure: 'Its memory, 100,000 → 1,000,000 reports',
            target: 'at most 1.1 times',
            figure: `heap ${heap.toFixed(2)} times, resident ${resident.toFixed(2)} times`,
            isMet: Math.max(heap, resident) <= 1.1,
          },
        ],
        table: [
          ['Measure', 'From', 'To', 'Ratio'],
          ['Reports a second, bare → monitor', whole(rates.bare), whole(rates.monitor), share.toFixed(2)],
          ['Heap, 100,000 → 1,000,000 reports', megabytes(early.heap), megabytes(late.heap), heap.toFixed(2)],
          ['Resident memory', megabytes(early.resident), megabytes(late.resident), resident.toFixed(2)],
          ['The file', kilobytes(early.file), kilobytes(late.file), (late.file / early.file).toFixed(2)],
        ],
      });
      return { rates, share, early, late };
    } finally {
      await Promise.all([monitor.stop(), bare.stop()]);
    }
  },
});
