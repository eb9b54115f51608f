/** @jest-environment node */
import { judge } from './judge.ts';

// A global is slow to reach in Jest's sandbox.
const { imul, floor } = Math;

/** A number from 0 to 1 that depends on nothing but the two arguments. */
function draw(seed: number, index: number) {
  let bits = imul(seed, 0x9e3779b1) ^ imul(index, 0x2c1b3c6d);
  bits = imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

interface World {
  /** The canary's rate of failure. The live release's is 2 %. */
  readonly rate: number;
  readonly steps?: readonly number[];
  readonly tolerance?: number;
  /** The part of the canary's browsers that report in time. */
  readonly heard?: number;
  /** The browsers that a step must see, as --min-time would have it. */
  readonly least?: number;
}

const population = 200_000;

/**
 * One rollout. Some browsers come far more often than others. Each keeps its place and its bad luck through the steps,
 * and reports once in each. It looks on both sides of each failure of the canary, where either verdict is nearest.
 */
function simulate(run: number, { rate, steps = [5, 25, 50], tolerance = 1, heard = 1, least = 0 }: World) {
  const [visitors, places, luck, delays] = [4 * run, 4 * run + 1, 4 * run + 2, 4 * run + 3];
  let [visit, reached] = [0, 0];
  for (const percent of steps) {
    const hasReported = new Uint8Array(population);
    const [canary, live] = [
      { browsers: 0, failed: 0 },
      { browsers: 0, failed: 0 },
    ];
    const look = () => judge({ canary, live, percent, tolerance, steps: steps.length + 1 }).verdict;
    for (const end = visit + population; ;) {
      if (visit === end) return { outcome: 'undecided', reached };
      const browser = floor(draw(visitors, visit++) ** 2 * population);
      if (hasReported[browser]) continue;
      hasReported[browser] = 1;
      const isCanary = draw(places, browser) * 100 < percent;
      if (isCanary && draw(delays, browser) >= heard) continue;
      const fails = draw(luck, browser) < (isCanary ? rate : 0.02);
      if (isCanary && fails && canary.browsers + live.browsers >= least && look() === 'sound') break;

      const side = isCanary ? canary : live;
      side.browsers++;
      if (fails) side.failed++;
      if (isCanary) reached++;
      if (isCanary && fails && look() === 'worse') return { outcome: 'rolled-back', reached };
    }
  }
  return { outcome: 'promoted', reached };
}

const repeat = (runs: number, world: World) =>
  Array.from({ length: runs }, (_, run) => simulate(run + 1, world));
const shareOf = (outcome: string, results: { outcome: string }[]) =>
  results.filter((result) => result.outcome === outcome).length / results.length;

test('HLT-10 at most 1 % of sound canaries are rolled back, and nearly all are promoted', () => {
  const results = repeat(300, { rate: 0.02, least: 5000 });
  expect(shareOf('rolled-back', results)).toBeLessThanOrEqual(0.01);
  expect(shareOf('promoted', results)).toBeGreaterThan(0.9);
});

test.each<[string, World]>([
  ['through three steps', { rate: 0.03 }],
  ['at a single step', { rate: 0.07, steps: [50], tolerance: 5 }],
  ['if half of its reports are late', { rate: 0.07, steps: [50], tolerance: 5, heard: 0.5 }],
  ['with a wide tolerance', { rate: 0.32, steps: [50], tolerance: 30 }],
])('HLT-10 at most 5 %% of canaries that are worse by the tolerance are promoted, %s', (_, world) => {
  expect(shareOf('promoted', repeat(world.steps ? 1000 : 200, world))).toBeLessThanOrEqual(0.05);
});

test('HLT-10 at a step of 5 %, a canary that always fails reaches a median of 10 browsers at most', () => {
  const results = repeat(501, { rate: 1 });
  expect(shareOf('rolled-back', results)).toBe(1);
  expect(results.map(({ reached }) => reached).sort((a, b) => a - b)[250]).toBeLessThanOrEqual(10);
});
