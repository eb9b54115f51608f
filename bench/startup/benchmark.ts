import { defineBenchmark } from '../define-benchmark.ts';
import { compareVisits } from '../measure/compare-visits.ts';
import { createVisitor } from '../measure/create-visitor.ts';
import { withNetwork } from '../network/with-network.ts';
import { drawChart } from '../report/draw-chart.ts';
import { visitPortal } from './visit-portal.ts';

const labels = {
  mullion: 'Mullion',
  monolith: 'Monolith',
  firstMonolith: 'Monolith of 1.0.0',
  inlineMonolith: 'Monolith, script in page',
  workerMonolith: 'The same, service worker',
  lazyMonolith: 'Monolith, lazy tabs',
  singleSpa: 'single-spa',
  piral: 'Piral',
  federation: 'Module Federation',
};
const names = Object.keys(labels) as (keyof typeof labels)[];
const others = names.filter((name) => name !== 'mullion');

export const benchmark = defineBenchmark({
  description:
    'A first visit to the calculator and to the portal, against the same source built in other ways',
  flags: { runs: { description: 'loads of each', default: 11 } },
  hasBareJson: true,
  run: ({ flags, ...context }) =>
    withNetwork(context, async (network) => {
      context.log(`Building the contenders, and loading each ${flags.runs} times…`);
      const { time, ratio, table } = await compareVisits(network, names, flags.runs, async (page, url) =>
        (await createVisitor(page))(url),
      );
      const share = (other: keyof typeof labels) => `${ratio('mullion', other).toFixed(2)} of \`${other}\``;
      const fastest = others.reduce((best, name) => (time(name).median < time(best).median ? name : best));
      const portal = await visitPortal(network, flags.runs);

      await network.report({
        targets: [
          {
            measure: 'First visit',
            target: 'at most 0.86 of `monolith`',
            figure: `${share('monolith')}, ${share('firstMonolith')}`,
            isMet: ratio('mullion', 'monolith') <= 0.86,
          },
          {
            measure: 'First visit, against every other build',
            target: 'ahead of them all',
            figure: `${share(fastest)}, the fastest`,
            // A smaller lead is within the noise.
            isMet: ratio('mullion', fastest) < 0.99,
          },
          {
            measure: 'First visit to the portal, by deep link',
            target: 'at most 0.95 of `portalMonolith`',
            figure: `${portal.ratio.toFixed(2)} of \`portalMonolith\``,
            isMet: portal.ratio <= 0.95,
          },
        ],
        table: [...table, ...portal.rows],
        chart: drawChart(
          `First visit at 150 ms and 1.6 Mbit/s: median and range of ${flags.runs} loads`,
          names.map((name) => ({ label: labels[name], ...time(name) })),
        ),
      });
      const medians = Object.fromEntries(names.map((name) => [name, Math.round(time(name).median)]));
      return { ...medians, ...portal.medians };
    }),
});
