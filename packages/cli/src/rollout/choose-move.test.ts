import type { SeenError } from '../health/health.ts';
import { chooseMove } from './choose-move.ts';

const plan = { steps: [5, 25, 50], minTime: 1000, tolerance: 1 };

function choose(
  percent: number,
  age: number,
  failed: number,
  { step = `2@${percent}`, name = 'a', uptime = 1000 } = {},
) {
  const noise = { message: 'Noise', count: 90 };
  const release = (version: string, failed: number, errors: SeenError[]) => {
    const counts = { browsers: 5000, failed };
    return { name, version, ...counts, steps: [{ step, ...counts }], errors };
  };
  const releases = [
    release('1', 0, [noise]),
    release('2', failed, [noise, { message: 'Oops', source: 'src/a.ts:3', count: 9 }]),
  ];
  return chooseMove(plan, { name: 'a', live: '1', canary: '2', percent }, age, { releases, uptime });
}

test.each([
  [1, 5],
  [5, 25],
  [10, 25],
  [25, 50],
])('HLT-9 a sound canary goes from %d to %d', (from, percent) => {
  expect(choose(from, 1000, 0)).toMatchObject({ kind: 'raise', percent });
});

test.each([50, 80])('HLT-9 a sound canary at %d is promoted, but not before its time', (percent) => {
  expect([999, 1000].map((age) => choose(percent, age, 0).kind)).toEqual(['wait', 'promote']);
});

test('HLT-9 a monitor that has just started can take a canary back, but not pass it', () => {
  expect([0, 99].map((failed) => choose(50, 9000, failed, { uptime: 999 }).kind)).toEqual([
    'wait',
    'roll-back',
  ]);
});

test('HLT-9 a canary that nobody has goes to the first step at once', () => {
  expect(choose(0, 0, 0, { step: '' })).toMatchObject({ kind: 'raise', percent: 5 });
});

test('HLT-9 a worse canary goes back at once, with the error that is its own', () => {
  expect(choose(5, 0, 99)).toEqual({
    kind: 'roll-back',
    reason: expect.stringMatching(/99 of 5000.* Its error at src\/a\.ts:3: "Oops"$/),
  });
});

test('HLT-10 the counts of another step or module decide nothing', () => {
  expect(choose(25, 1000, 0, { step: '2@5' }).kind).toBe('wait');
  expect(choose(25, 1000, 99, { name: 'b' }).kind).toBe('wait');
});
