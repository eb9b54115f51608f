import { editManifest } from '../../e2e/support/create-site.ts';
import { defineBenchmark } from '../define-benchmark.ts';
import { describeVisits } from '../measure/compare-visits.ts';
import { createVisitor } from '../measure/create-visitor.ts';
import { interleave } from '../measure/interleave.ts';
import { summariseBy } from '../measure/summarise.ts';
import { withNetwork } from '../network/with-network.ts';

export const benchmark = defineBenchmark({
  description: 'A first visit to the calculator with a monitor in its settings, against one without',
  flags: { runs: { description: 'loads of each', default: 15 } },
  run: ({ flags, ...context }) =>
    withNetwork(context, async (network) => {
      const sites = {
        without: await network.site(),
        with: await network.site(
          'calculator',
          (_, files) => (request, response) =>
            request.url === '/health' ? response.writeHead(204).end() : files(request, response),
        ),
      };
      editManifest(sites.without.dir, () => {});
      editManifest(sites.with.dir, ({ settings = {} }) => Object.assign(settings, { monitor: '/health' }));
      const visits = await interleave(['without', 'with'], flags.runs, (name) =>
        network.withPage(async (page) => {
          const reported = name === 'with' && page.waitForRequest('**/health');
          const visit = await (await createVisitor(page))(sites[name].url);
          await reported;
          return visit;
        }),
      );
      const ratio = summariseBy(visits.with, 'time').median / summariseBy(visits.without, 'time').median;
      await network.report({
        targets: [
          {
            measure: 'First visit with a monitor',
            target: 'at most 1.01 of one without',
            figure: ratio.toFixed(3),
            isMet: ratio <= 1.01,
          },
        ],
        table: [
          ['Monitor', 'Median', 'Range', 'Against none', 'Transferred', 'Requests'],
          describeVisits('none', visits.without, visits.without),
          describeVisits('set', visits.with, visits.without),
        ],
      });
      return { ratio };
    }),
});
