import { isBehind } from './is-behind.ts';

test.each([
  ['nothing has happened', { revision: 2 }, false],
  ['it was saved', { revision: 3 }, true],
  ['images were moved twice', { revision: 4, corrected: { from: 2, to: 4 } }, false],
  ['it was saved, and then an image was moved', { revision: 4, corrected: { from: 3, to: 4 } }, true],
  ['an image was moved, and then it was saved', { revision: 4, corrected: { from: 2, to: 3 } }, true],
])('a draft of revision 2, when %s', (_, file, expected) => {
  expect(isBehind({ revision: 2 }, file)).toBe(expected);
});
