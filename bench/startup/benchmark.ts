import { defineBenchmark } from '../define-benchmark.ts';
import { interleave } from '../measure/interleave.ts';
import { withPage } from '../measure/with-page.ts';
import { withSites } from '../measure/with-sites.ts';
import { createVisitor } from '../measure/create-visitor.ts';
import { summariseBy } from '../measure/summarise.ts';
import { peers } from '../peers/build-peer.ts';
import { drawChart } from '../report/draw-chart.ts';
import { kilobytes, timeCells } from '../report/figures.ts';

const labels = {
  mullion: 'Mullion',
  monolith: 'Monolith',
  inlineMonolith: 'Monolith, script in page',
  lazyMonolith: 'Monolith, lazy tabs',
  singleSpa: 'single-spa',
  federation: 'Module Federation',
};
type Name = keyof typeof labels;
const names = Object.keys(labels) as Name[];

export const benchmark = defineBenchmark({
  description: 'A first visit to the calculator, against the same source built in other ways',
  flags: { runs: { description: 'loads of each', default: 11 } },
  hasBareJson: true,
  run: ({ flags, browser, tempDir, log, report }) =>
    withSites(tempDir, async (sites) => {
      log('Building the contenders…');
      const urls = { mullion: (await sites.mullion()).url } as Record<Name, string>;
      for (const peer of peers) urls[peer] = (await sites.peer(peer)).url;

      log(`Loading each ${flags.runs} times…`);
      const visits = await interleave(names, flags.runs, (name) =>
        withPage(browser, async (page) => (await createVisitor(page))(urls[name])),
      );
      const time = (name: Name) => summariseBy(visits[name], 'time');
      const ratio = (name: Name, other: Name) => time(name).median / time(other).median;
      const share = (other: Name) => `${ratio('mullion', other).toFixed(2)} of \`${other}\``;

      await report({
        targets: [
          {
            measure: 'First visit',
            target: 'at most 0.95 of `monolith`',
            figure: share('monolith'),
            isMet: ratio('mullion', 'monolith') <= 0.95,
          },
          {
            measure: 'First visit, against other micro-frontends',
            target: 'ahead of both',
            figure: `${share('singleSpa')}, ${share('federation')}`,
            isMet: ratio('mullion', 'singleSpa') < 1 && ratio('mullion', 'federation') < 1,
          },
        ],
        table: [
          ['Build', 'Median', 'Range', 'Against monolith', 'Transferred', 'Requests'],
          ...names.map((name) => [
            name,
            ...timeCells(time(name)),
            ratio(name, 'monolith').toFixed(2),
            kilobytes(summariseBy(visits[name], 'bytes').median),
            summariseBy(visits[name], 'requests').median,
          ]),
        ],
        chart: drawChart(
          `First visit at 150 ms and 1.6 Mbit/s: median and range of ${flags.runs} loads`,
          names.map((name) => ({ label: labels[name], ...time(name) })),
        ),
      });
      const headline = ['mullion', 'monolith', 'federation', 'singleSpa'] as const;
      return Object.fromEntries(headline.map((name) => [name, Math.round(time(name).median)]));
    }),
});
