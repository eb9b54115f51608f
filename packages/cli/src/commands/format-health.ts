import type { Counts, Health } from '../health/health.ts';
import { formatTable } from './format-listing.ts';

const errorsPerRelease = 5;

const formatRate = ({ browsers, failed }: Counts) =>
  failed === 0 ? '0 %' : `${Number(((100 * failed) / Math.max(browsers, failed)).toFixed(2))} %`;

export function formatHealth(health: Health): string {
  if (health.releases.length === 0) return 'No browser has reported yet.';
  const releases = health.releases.toSorted(
    (a, b) =>
      a.name.localeCompare(b.name, 'en') || b.version.localeCompare(a.version, 'en', { numeric: true }),
  );
  const table = formatTable([
    ['NAME', 'VERSION', 'BROWSERS', 'FAILING', 'RATE'],
    ...releases.map((each) => [
      each.name,
      each.version,
      `${each.browsers}`,
      `${each.failed}`,
      formatRate(each),
    ]),
  ]);
  const lists = releases
    .filter(({ errors }) => errors.length > 0)
    .map(({ name, version, errors }) => {
      const rows = errors
        .slice(0, errorsPerRelease)
        .map(({ count, source = '-', message }) => ['', `${count} ×`, source, message]);
      const more = errors.length - rows.length;
      const rest = more > 0 ? `\n  And ${more} more, which --json shows.` : '';
      return `Errors of ${name} ${version}:\n${formatTable(rows)}${rest}`;
    });
  return [table, ...lists].join('\n\n');
}
