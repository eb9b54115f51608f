import { caps, type Point } from './ledger.ts';

const slotOf = ([time]: Point) => Math.floor(time / 1000);

/** Keeps a point for each second with a report. Once that is too many, the older the points, the further apart. */
export function addPoint(points: Point[], point: Point): void {
  const last = points.at(-1);
  // A clock may be set back.
  if (last && slotOf(last) >= slotOf(point)) points.pop();
  points.push([Math.max(point[0], last?.[0] ?? 0), point[1], point[2]]);
  if (points.length <= caps.points) return;

  const times = points.map(([time]) => time);
  const now = Math.max(...times);
  const gaps = times
    .slice(0, -2)
    .map((before, index) => ((times[index + 2] ?? now) - before) / Math.sqrt(now - before));
  points.splice(gaps.indexOf(Math.min(...gaps)) + 1, 1);
}
