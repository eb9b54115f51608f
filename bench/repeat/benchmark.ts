import { defineBenchmark } from '../define-benchmark.ts';
import { compareVisits } from '../measure/compare-visits.ts';
import { createVisitor } from '../measure/create-visitor.ts';
import { untilStored } from '../../e2e/support/until-stored.ts';
import { withNetwork } from '../network/with-network.ts';

const names = ['mullion', 'monolith', 'workerMonolith', 'singleSpa', 'piral', 'federation'] as const;

export const benchmark = defineBenchmark({
  description: 'A second visit, with what the first has left in the browser',
  flags: { runs: { description: 'loads of each', default: 11 } },
  run: ({ flags, ...context }) =>
    withNetwork(context, async (network) => {
      const { time, ratio, table } = await compareVisits(
        network,
        names,
        flags.runs,
        async (page, url, name) => {
          const visit = await createVisitor(page);
          await visit(url);
          if (name === 'mullion') await untilStored(page);
          if (name === 'workerMonolith') await page.waitForFunction(() => navigator.serviceWorker.controller);
          return visit(url);
        },
      );
      const share = ratio('mullion', 'monolith');

      await network.report({
        targets: [
          {
            measure: 'Repeat visit',
            target: 'at most 0.50 of `monolith`',
            figure: `${share.toFixed(2)} of \`monolith\``,
            isMet: share <= 0.5,
          },
        ],
        table,
      });
      return Object.fromEntries(names.map((name) => [name, time(name)]));
    }),
});
