import { defineBenchmark } from '../define-benchmark.ts';
import { interleave } from '../measure/interleave.ts';
import { withPage } from '../measure/with-page.ts';
import { withSites } from '../measure/with-sites.ts';
import { createVisitor, roundTrip } from '../measure/create-visitor.ts';
import { summariseBy } from '../measure/summarise.ts';
import { timeCells, whole } from '../report/figures.ts';

const names = ['mullion', 'monolith'] as const;

export const benchmark = defineBenchmark({
  description: "A second visit, with the browser's cache warm",
  flags: { runs: { description: 'loads of each', default: 11 } },
  run: ({ flags, browser, tempDir, report }) =>
    withSites(tempDir, async (sites) => {
      const servers = { mullion: await sites.mullion(), monolith: await sites.peer('monolith') };
      const visits = await interleave(names, flags.runs, (name) =>
        withPage(browser, async (page) => {
          const visit = await createVisitor(page);
          await visit(servers[name].url);
          return visit(servers[name].url);
        }),
      );
      const times = {
        mullion: summariseBy(visits.mullion, 'time'),
        monolith: summariseBy(visits.monolith, 'time'),
      };
      const extra = times.mullion.median - times.monolith.median;

      await report({
        targets: [
          {
            measure: 'Repeat visit',
            target: `at most \`monolith\` + ${roundTrip} ms`,
            figure: `\`monolith\` ${extra < 0 ? '−' : '+'} ${whole(Math.abs(extra))} ms`,
            isMet: extra <= roundTrip,
          },
        ],
        table: [
          ['Build', 'Median', 'Range', 'Requests'],
          ...names.map((name) => [
            name,
            ...timeCells(times[name]),
            summariseBy(visits[name], 'requests').median,
          ]),
        ],
      });
      return times;
    }),
});
