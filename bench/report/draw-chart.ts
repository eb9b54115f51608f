import type { Summary } from '../measure/summarise.ts';
import { whole } from './figures.ts';

const [width, left, right, top, rowHeight] = [720, 200, 80, 56, 34];

/** Bars for medians, with a line over each one's range. The first bar stands out. */
export function drawChart(title: string, bars: readonly (Summary & { label: string })[]): string {
  const height = top + bars.length * rowHeight + 14;
  const scale = (width - left - right) / Math.max(...bars.map(({ most }) => most));
  const x = (value: number) => Math.round(left + value * scale);
  const rows = bars.map(({ label, median, least, most }, index) => {
    const y = top + index * rowHeight + 11;
    return `<g${index === 0 ? ' class="first"' : ''}>
<text x="${left - 12}" y="${y + 5}" text-anchor="end">${label}</text>
<rect x="${left}" y="${y - 11}" width="${x(median) - left}" height="22" rx="3"/>
<path d="M${x(least)} ${y - 4}v8m0-4H${x(most)}m0-4v8"/>
<text x="${x(most) + 8}" y="${y + 5}">${whole(median)} ms</text>
</g>`;
  });
  const description = bars.map(({ label, median }) => `${label}: ${whole(median)} ms`).join('; ');

  // It brings its own background, as a site's theme need not be the system's.
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img">
<title>${title}</title>
<desc>${description}</desc>
<style>
svg{--paper:#fff;--ink:#1b2230;--bar:#b9c1cf;--first:#5b93f5;font:14px system-ui,sans-serif}
@media (prefers-color-scheme:dark){svg{--paper:#12161d;--ink:#eef1f6;--bar:#4a5466;--first:#3b78e7}}
text{fill:var(--ink)}rect{fill:var(--bar)}path{fill:none;stroke:var(--ink)}
.first{font-weight:600}.first rect{fill:var(--first)}.paper{fill:var(--paper)}
</style>
<rect class="paper" width="${width}" height="${height}" rx="8"/>
<text class="first" x="20" y="32">${title}</text>
${rows.join('\n')}
</svg>
`;
}
