import { defineBenchmark } from '../define-benchmark.ts';
import { compareVisits } from '../measure/compare-visits.ts';
import { createVisitor } from '../measure/create-visitor.ts';
import { withNetwork, type Network } from '../network/with-network.ts';

const names = ['mullion', 'monolith', 'inlineMonolith', 'singleSpa'] as const;

async function compare(network: Network, runs: number) {
  const { time, table } = await compareVisits(network, names, runs, async (page, url) =>
    (await createVisitor(page))(url),
  );
  await network.report({ targets: [], table });
  return Object.fromEntries(names.map((name) => [name, time(name)]));
}

export const benchmark = defineBenchmark({
  description: 'A first visit over a link whose two directions do not wait for each other',
  flags: { runs: { description: 'loads of each', default: 11 } },
  run: ({ flags, ...context }) =>
    withNetwork(context, (network) => compare(network, flags.runs), { isFullDuplex: true }),
});
