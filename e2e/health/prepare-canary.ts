import type { TestSite } from '../release/test.ts';
import type { createDistWriter } from '../release/write-dist.ts';

/** Gives a site a monitor's address, the module `tally` 1.0.0, and 2.0.0 as its canary. */
export async function prepareCanary(
  site: TestSite,
  dist: ReturnType<typeof createDistWriter>,
  percent: number,
) {
  await site.publish(dist.module('tally', '1.0.0'));
  await site.edit((manifest) => (manifest.settings = { monitor: '/health' }));
  await site.publish(dist.module('tally', '2.0.0'), { canary: percent });
}
