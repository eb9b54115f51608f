import type { PastChange } from '../site/commands/list-changes.ts';
import type { SiteListing } from '../site/commands/list-site.ts';
import { describeFreeze } from '../site/history/describe-freeze.ts';

export function formatListing({ revision, frozen, shell, modules, previews }: SiteListing): string {
  const describe = (release?: { version?: string; entry?: string }) =>
    String(release?.version ?? release?.entry ?? '-');
  const rows = [
    ['NAME', 'LIVE', 'CANARY', 'FALLBACK', 'LOAD'],
    ...(shell ? [['shell', describe(shell), '-', describe(shell.fallback), '-']] : []),
    ...modules.map((entry) => [
      entry.name,
      describe(entry),
      entry.canary ? `${describe(entry.canary)} (${entry.canary.percent} %)` : '-',
      describe(entry.fallback),
      entry.enabled === false ? 'switched off' : (entry.load ?? 'startup'),
    ]),
  ];
  const previewRows = previews.map(({ name, time, modules }) => [
    name,
    formatTime(time),
    modules.map((entry) => `${entry.name} ${describe(entry)}`).join(', '),
  ]);
  const rest =
    previews.length > 0 ? `\n\n${formatTable([['PREVIEW', 'TIME (UTC)', 'MODULES'], ...previewRows])}` : '';
  return `Revision ${revision}\n${frozen ? `${describeFreeze(frozen)}\n` : ''}${formatTable(rows)}${rest}`;
}

export function formatChanges({
  changes,
  hasMore,
}: {
  changes: readonly PastChange[];
  hasMore: boolean;
}): string {
  if (changes.length === 0 && !hasMore) return 'No change is on record.';
  const rows = changes.map(({ revision, time, by = '-', name, message, note }) => [
    String(revision),
    formatTime(time),
    by,
    name,
    note === undefined ? message : `${message}: ${note}`,
  ]);
  const table = formatTable([['REVISION', 'TIME (UTC)', 'BY', 'NAME', 'CHANGE'], ...rows]);
  return hasMore ? `${table}\nThere are earlier changes. --limit shows more.` : table;
}

const formatTime = (time?: string) => time?.slice(0, 19).replace('T', ' ') ?? '-';

export function formatTable(cells: readonly (readonly string[])[]): string {
  // A line break in a note must not pass for another row.
  const rows = cells.map((row) => row.map((cell) => cell.replace(/\s+/g, ' ')));
  const widths =
    rows[0]?.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0)) ??
    [];
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
