import { getCanary } from './get-canary.ts';

const visitors = Array.from({ length: 4000 }, (_, index) => `visitor-${index}`);
const reached = (name, percent, seed?) =>
  visitors.filter((visitor) =>
    getCanary({ name, entry: 'a.js', canary: { entry: 'b.js', percent, seed } }, () => visitor),
  );

it.each([0, 1, 25, 50, 100])('reaches about %d per cent of visitors', (percent) => {
  expect(Math.abs(reached('math', percent).length / 40 - percent)).toBeLessThan(2.5);
});

it('keeps its visitors when the percentage rises', () => {
  expect(reached('math', 50)).toEqual(expect.arrayContaining(reached('math', 10)));
});

it("chooses each module's visitors independently", () => {
  const others = new Set(reached('maths', 25));
  const inBoth = reached('math', 25).filter((visitor) => others.has(visitor));
  expect(Math.abs(inBoth.length / 40 - 6.25)).toBeLessThan(1.5);
});

it('leaves a browser that cannot remember its side on the stable release', () => {
  expect(
    getCanary({ name: 'math', entry: 'a.js', canary: { entry: 'b.js', percent: 99 } }, () => undefined),
  ).toBeUndefined();
});

it('HLT-12 chooses other visitors for each seed, and keeps them when the percentage rises', () => {
  for (const [one, other] of [
    ['3fa85f64', '3fa85f65'],
    [1, 2],
    ['3fa85f64', undefined],
  ]) {
    const others = new Set(reached('math', 25, other));
    const inBoth = reached('math', 25, one).filter((visitor) => others.has(visitor));
    expect(Math.abs(inBoth.length / 40 - 6.25)).toBeLessThan(1.5);
    expect(reached('math', 50, one)).toEqual(expect.arrayContaining(reached('math', 10, one)));
  }
});

it('HLT-12 without a seed, chooses the visitors that 1.1.0 chose', () => {
  expect(reached('math', 1).slice(0, 5)).toEqual([
    'visitor-25',
    'visitor-26',
    'visitor-47',
    'visitor-182',
    'visitor-283',
  ]);
});
