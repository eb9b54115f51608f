import type { ModuleOverview, Side } from '../admin/overview.ts';
import { html, svg } from './element.ts';
import { clock, nameVersion, percent, shareOf } from './words.ts';

const tops = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1];

/** The first few browsers swing a share widely, and must not flatten all that follows. */
function chooseTop(sides: readonly Side[]) {
  const settled = sides.flatMap(({ points }) =>
    points.flatMap(([, browsers, failed]) => (browsers >= 20 ? shareOf({ browsers, failed }) : [])),
  );
  const highest = Math.max(...settled, ...sides.map(shareOf));
  return tops.find((top) => top >= highest) ?? 1;
}

function nameTime(time: number, span: number) {
  if (span < 86_400_000) return clock(time, span < 600_000);
  return `${new Date(time).toLocaleDateString(undefined, { month: 'short', day: 'numeric' })}, ${clock(time)}`;
}

/** The share of browsers in which each release had failed, as the step went on. */
export function drawChart({ live, canary }: ModuleOverview, now: number): Element | undefined {
  const sides = canary ? [live, canary] : [live];
  const times = sides.flatMap(({ points }) => points.map(([time]) => time));
  if (times.length === 0) return;
  const end = Math.max(canary?.endedAt ?? now, ...times);
  const start = Math.min(...times, end - 1000);
  const top = chooseTop(sides);
  const x = (time: number) => ((100 * (time - start)) / (end - start)).toFixed(2);
  const y = (share: number) => (100 - 100 * Math.min(1, share / top)).toFixed(2);
  const roleOf = (side: Side) => (side === live ? 'live' : 'canary');
  const drawn = sides.filter(({ points }) => points.length > 0);

  function drawLine(side: Side) {
    const [first, ...rest] = side.points.map(([time, browsers, failed]) => [
      x(time),
      y(shareOf({ browsers, failed })),
    ]);
    const d = `M${first?.join(' ')}${rest.map(([across, down]) => `H${across}V${down}`).join('')}H100`;
    return svg(
      'g',
      { class: roleOf(side) },
      svg('path', { class: 'area', d: `${d}V100H${first?.[0]}Z` }),
      svg('path', { class: 'line', d }),
    );
  }

  const label = drawn
    .map((side) => `${roleOf(side)} ${nameVersion(side.version)} at ${percent(shareOf(side))}`)
    .join(', ');
  const levels = [top, top / 2, 0];
  return html(
    'figure',
    {},
    html('figcaption', {}, `Share of browsers that have failed${canary ? ' in this step' : ''}`),
    svg(
      'svg',
      {
        class: 'chart',
        role: 'img',
        'aria-label': `Failures since ${nameTime(start, end - start)}, ending with ${label}`,
      },
      ...levels.flatMap((level) => [
        svg('line', { x2: '100%', y1: `${y(level)}%`, y2: `${y(level)}%` }),
        svg('text', { x: -8, y: `${y(level)}%`, dy: 4, 'text-anchor': 'end' }, percent(level)),
      ]),
      svg('text', { y: '100%', dy: 20 }, nameTime(start, end - start)),
      svg(
        'text',
        { x: '100%', y: '100%', dy: 20, 'text-anchor': 'end' },
        canary?.endedAt ? nameTime(end, end - start) : 'now',
      ),
      svg(
        'svg',
        { viewBox: '0 0 100 100', preserveAspectRatio: 'none', 'aria-hidden': 'true' },
        ...drawn.map(drawLine),
      ),
      ...drawn.map((side) =>
        svg('circle', { class: roleOf(side), cx: '100%', cy: `${y(shareOf(side))}%`, r: 4 }),
      ),
    ),
  );
}
