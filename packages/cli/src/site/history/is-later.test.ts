import { isLater } from './is-later.ts';
import type { Step } from './steps.ts';

const release = (version: string) => ({ version, entry: `modules/a/${version}/remote-entry.js` });

/** Each state is a command, the live version and its fallback. `-` is a command that left no log. */
function follow(states: string): Step[] {
  const steps: Step[] = [];
  for (const [revision, state] of states.split(', ').entries()) {
    const [command, live = '', fallback] = state.split(' ');
    const after = { name: 'a', ...release(live), fallback: fallback ? release(fallback) : undefined };
    const before = steps[0]?.after;
    steps.unshift({ name: 'a', revision, before, after, command: command === '-' ? undefined : command });
  }
  return steps;
}

test.each([
  ['3', '2', 'publish 1, publish 2 1, publish 3 2, rollback 2 1'],
  ['3', '2', '- 1, - 2 1, - 3 2, - 2 1'],
  ['3', '1', 'publish 1, publish 2 1, promote 3 2, rollback 1'],
  ['3', '2', 'publish 1, publish 2 1, publish 3 2, rollback 1, rollback 2 1'],
  ['4', '3', 'publish 2, publish 3 2, rollback 2, publish 4 2, rollback 3 2'],
  ['1', '9', 'publish 9, publish 1 9'],
  ['1', '2', 'publish 1, publish 2 1, publish 1 2'],
])('F-67 %s is later than %s after: %s', async (later, earlier, states) => {
  expect(await isLater(release(later), release(earlier), follow(states))).toBe(true);
  expect(await isLater(release(earlier), release(later), follow(states))).toBe(false);
});

test('F-67 no release is later if history has lost both', async () => {
  expect(await isLater(release('2'), release('1'), follow('publish 3 2'))).toBe(false);
});
