import type { SiteListing } from '../site/list-site.ts';

export function formatListing({ revision, shell, modules }: SiteListing): string {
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
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  return [`Revision ${revision}`, ...lines].join('\n');
}
