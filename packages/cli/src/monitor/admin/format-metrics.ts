import { Counter, Registry } from 'prom-client';
import { metricNames, type ReleaseHealth } from '../../health/health.ts';
import type { Ledger } from '../counts/ledger.ts';

export const metricsType = Registry.PROMETHEUS_CONTENT_TYPE;

/** The counts go out just as they came, as a balancer may give a browser's two reports to two monitors. */
export function formatMetrics(
  { modules, dropped }: Ledger,
  releases: readonly ReleaseHealth[],
): Promise<string> {
  const registry = new Registry();
  const create = (name: string, help: string, labelNames: string[]) =>
    new Counter({ name, help, labelNames, registers: [registry] });
  const ofStep = ['module', 'version', 'step'];
  const browsers = create(metricNames.browsers, 'Browsers that have run a release.', ofStep);
  const failed = create(metricNames.failed, 'Browsers in which a release has failed.', ofStep);
  const errors = create(metricNames.errors, 'Browsers whose first error was this one.', [
    'module',
    'version',
    'message',
    'source',
  ]);
  const drops = create(metricNames.dropped, 'Reports that were not counted.', ['reason']);

  for (const [module, record] of modules) {
    for (const { version, tallies } of record.releases) {
      for (const tally of tallies) {
        browsers.inc({ module, version, step: tally.step }, tally.browsers);
        failed.inc({ module, version, step: tally.step }, tally.failed);
      }
    }
  }
  for (const { name: module, version, errors: seen } of releases)
    for (const { message, source = '', count } of seen)
      errors.inc({ module, version, message, source }, count);
  for (const [reason, count] of Object.entries(dropped)) drops.inc({ reason }, count);
  return registry.metrics();
}
