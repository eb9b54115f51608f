/** @jest-environment node */
import { readFileSync } from 'node:fs';
import { judge, type Comparison } from './judge.ts';

const ask = (canary: [number, number], live: [number, number], rest: Partial<Comparison> = {}) =>
  judge({
    canary: { failed: canary[0], browsers: canary[1] },
    live: { failed: live[0], browsers: live[1] },
    percent: 50,
    tolerance: 1,
    steps: 4,
    ...rest,
  });

test('HLT-10 silence is undecided, whatever the tolerance', () => {
  expect(ask([0, 0], [0, 0], { tolerance: 99 }).verdict).toBe('undecided');
  expect(ask([0, 0], [9000, 9000], { tolerance: 99 }).verdict).toBe('undecided');
  expect(ask([500, 500], [0, 0]).verdict).toBe('undecided');
});

test('HLT-10 the reason gives the figures', () => {
  expect(ask([9, 9], [2, 100])).toEqual({
    verdict: 'worse',
    reason:
      'The canary is worse: 9 of 9 (100 %) browsers failed with it, and 2 of 100 (2 %) with the live release.',
  });
});

test.each([0, 0.1, 5, 50, 99.9, 100])(
  'HLT-10 it goes by rates, however far their share is from %d %%',
  (percent) => {
    expect(ask([2000, 100_000], [20, 1000], { percent }).verdict).not.toBe('worse');
    expect(ask([30, 1000], [2000, 100_000], { percent }).verdict).not.toBe('sound');
    expect(ask([100, 1000], [2000, 100_000], { percent }).verdict).toBe('worse');
    expect(ask([2000, 100_000], [2000, 100_000], { percent }).verdict).toBe('sound');
  },
);

test('HLT-10 a canary that mends the live release is sound', () => {
  expect(ask([0, 60], [18, 60]).verdict).toBe('sound');
});

test('HLT-10 lost and absurd reports do no harm', () => {
  expect(ask([20, 0], [0, 100]).verdict).toBe('worse');
  expect(ask([0, 100], [500, 100]).verdict).toBe('sound');
  expect(ask([0, Number.MAX_SAFE_INTEGER], [0, 0]).verdict).toBe('sound');
});

test("HLT-10 the manual's table of browsers is true", () => {
  const manual = readFileSync('docs/reference/rollout.md', 'utf8');
  const rows = [...manual.matchAll(/^\| ([\d.]+) % +\| ([\d.]+) % +\| (\d+) +\| (\w+) +\|(.*)\|$/gm)];
  expect(rows.length).toBeGreaterThan(5);
  for (const [row, canaryRate, liveRate, tolerance, verdict, cells = ''] of rows) {
    const needed = [5, 25, 50].map((percent) => {
      const side = (browsers: number, rate = ''): [number, number] => [
        (browsers * Number(rate)) / 100,
        browsers,
      ];
      // Each number of two digits and then zeros, in turn.
      for (let count = 1; count < 100_000; count += 10 ** Math.max(0, `${count}`.length - 2)) {
        const others = (count * (100 - percent)) / percent;
        const found = ask(side(count, canaryRate), side(others, liveRate), {
          percent,
          tolerance: Number(tolerance),
        });
        if (found.verdict !== 'undecided') return `${found.verdict} ${count.toLocaleString('en')}`;
      }
    });
    expect({ row, needed }).toEqual({
      row,
      needed: cells.split('|').map((cell) => `${verdict} ${cell.trim()}`),
    });
  }
});
