import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../../scripts/workspace/root.js';
import type { Figures } from './figures.ts';
import { updatePage } from './update-page.ts';

interface Options {
  /** The machine, the browser and the load. */
  readonly conditions: string;
  /** Whether the figures go into docs/reference/performance.md too. */
  readonly write: boolean;
}

export async function reportFigures(name: string, figures: Figures, options: Options) {
  const conditions = options.conditions + (figures.network ? `, ${figures.network} link` : '');
  const rows = figures.table.map((row) => row.map(String));
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  for (const row of rows)
    console.log(
      row.map((cell, at) => (at ? cell.padStart(widthOf(at)) : cell.padEnd(widthOf(at)))).join('  '),
    );
  for (const { measure, target, figure, isMet } of figures.targets)
    console.log(`${isMet ? 'Met' : 'Missed'}: ${measure}: ${figure} (target: ${target})`);
  console.log(conditions);
  if (!options.write) return;
  if (figures.network === 'emulated')
    throw new Error('Emulated figures are not published. Run it where it can have a real link.');

  const filepath = join(root, 'docs/reference/performance.md');
  const page = updatePage(readFileSync(filepath, 'utf8'), name, figures, conditions);
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  if (figures.chart) writeFileSync(join(root, 'docs/images', `${name}.svg`), figures.chart);
}
