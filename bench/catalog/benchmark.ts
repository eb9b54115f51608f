import { editManifest } from '../../e2e/support/create-site.ts';
import { defineBenchmark } from '../define-benchmark.ts';
import { interleave } from '../measure/interleave.ts';
import { createVisitor } from '../measure/create-visitor.ts';
import { inventEntries } from '../measure/invent-entries.ts';
import { summariseBy } from '../measure/summarise.ts';
import { withNetwork } from '../network/with-network.ts';
import { kilobytes, timeCells } from '../report/figures.ts';

export const benchmark = defineBenchmark({
  description: 'A first visit with 100 more on-demand entries in the manifest',
  flags: { runs: { description: 'loads of each', default: 11 } },
  run: ({ flags, ...context }) =>
    withNetwork(context, async (network) => {
      const servers = { plain: await network.site(), crowded: await network.site() };
      editManifest(servers.crowded.dir, ({ modules }) => modules.push(...inventEntries(100)));
      const visits = await interleave(['plain', 'crowded'], flags.runs, (name) =>
        network.withPage(async (page) => (await createVisitor(page))(servers[name].url)),
      );
      const plain = summariseBy(visits.plain, 'time');
      const crowded = summariseBy(visits.crowded, 'time');
      const ratio = crowded.median / plain.median;

      await network.report({
        targets: [
          {
            measure: '100 more on-demand entries',
            target: 'first visit at most 1.12 times as long',
            figure: `${ratio.toFixed(2)} times`,
            isMet: ratio <= 1.12,
          },
        ],
        table: [
          ['Manifest', 'Median', 'Range', 'Transferred'],
          ['the calculator', ...timeCells(plain), kilobytes(summariseBy(visits.plain, 'bytes').median)],
          ['and 100 entries', ...timeCells(crowded), kilobytes(summariseBy(visits.crowded, 'bytes').median)],
        ],
      });
      return { plain, crowded };
    }),
});
