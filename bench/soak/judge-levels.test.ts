import { judgeLevels, type Sample } from './judge-levels.ts';

const level = { nodes: 400, listeners: 350, sheets: 20, releases: 16, ownHeap: 3e6 };
const run = (change: (step: number) => Partial<Sample>, count = 30) =>
  Array.from({ length: count }, (_, index) => (index + 1) * 300).map((step) => ({
    step,
    ...level,
    ...change(step),
  }));
const listMissed = (samples: Sample[]) =>
  judgeLevels(samples)?.flatMap(({ figure, isLevel }) => (isLevel ? [] : figure));

test('a slow leak is missed, and named', () => {
  expect(listMissed(run((step) => ({ listeners: 350 + step / 200 })))).toEqual(['listeners']);
  expect(listMissed(run((step) => ({ ownHeap: 3e6 + 50 * step })))).toEqual(['ownHeap']);
});

test('a list that fills up in the first third, or one odd sample, is level', () => {
  expect(listMissed(run((step) => ({ ownHeap: 1000 * Math.min(step, 3000) })))).toEqual([]);
  expect(listMissed(run((step) => ({ nodes: step === 9000 ? 900 : 400 })))).toEqual([]);
});

test('too short a run is not judged', () => {
  expect(listMissed(run(() => ({}), 3))).toBeUndefined();
});
