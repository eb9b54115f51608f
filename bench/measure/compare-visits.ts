import type { Page } from '@playwright/test';
import type { Network } from '../network/with-network.ts';
import { buildPeer, type Peer } from '../peers/build-peer.ts';
import { kilobytes, timeCells } from '../report/figures.ts';
import type { Visit } from './create-visitor.ts';
import { interleave } from './interleave.ts';
import { summariseBy } from './summarise.ts';

/** A table's row for one build's visits, beside those of its monolith. */
export function describeVisits(name: string, visits: readonly Visit[], ofMonolith: readonly Visit[]) {
  const time = summariseBy(visits, 'time');
  return [
    name,
    ...timeCells(time),
    (time.median / summariseBy(ofMonolith, 'time').median).toFixed(2),
    kilobytes(summariseBy(visits, 'bytes').median),
    summariseBy(visits, 'requests').median,
  ];
}

/** Visits these builds of the calculator by turns, each time in a new page. One of them must be `monolith`. */
export async function compareVisits<Name extends Peer | 'mullion'>(
  network: Network,
  names: readonly (Name | 'monolith')[],
  runs: number,
  visit: (page: Page, url: string, name: Name | 'monolith') => Promise<Visit>,
) {
  type Contender = (typeof names)[number];
  const urls = {} as Record<Contender, string>;
  for (const name of names)
    urls[name] = (await (name === 'mullion' ? network.site() : network.serve(await buildPeer(name)))).url;
  const visits = await interleave(names, runs, (name) =>
    network.withPage((page) => visit(page, urls[name], name)),
  );
  const time = (name: Contender) => summariseBy(visits[name], 'time');

  return {
    time,
    ratio: (name: Contender, other: Contender) => time(name).median / time(other).median,
    table: [
      ['Build', 'Median', 'Range', 'Against monolith', 'Transferred', 'Requests'],
      ...names.map((name) => describeVisits(name, visits[name], visits.monolith)),
    ],
  };
}
