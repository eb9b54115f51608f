import fc from 'fast-check';
import { mergeStates } from './merge-states.ts';

it('gives the side that changed, if only one did', () => {
  const state = fc.dictionary(fc.constantFrom('a', 'b', '__proto__'), fc.jsonValue({ maxDepth: 3 }));
  fc.assert(
    fc.property(state, state, (base, changed) => {
      expect(mergeStates(base, changed, base)).toBe(changed);
      expect({ ...mergeStates(base, base, changed) }).toEqual({ ...changed });
    }),
  );
});

it('keeps what either side added to a list, and drops what either removed', () => {
  const kept = fc.subarray([1, 2, 3, 4]);
  const list = (...ids) => ({ items: ids.flat().map((id) => ({ id })) });
  fc.assert(
    fc.property(kept, kept, fc.subarray([5, 6]), fc.subarray([7, 8]), (mine, theirs, myNew, theirNew) => {
      const { items } = mergeStates(list(1, 2, 3, 4), list(myNew, mine), list(theirs, theirNew));
      expect(items.map(({ id }) => id).sort()).toEqual([
        ...mine.filter((id) => theirs.includes(id)),
        ...myNew,
        ...theirNew,
      ]);
    }),
  );
});

it('joins changes to different fields, and lets mine win on the same one', () => {
  expect(mergeStates({ a: 0, b: 0, c: 0 }, { a: 1, b: 0, c: 1 }, { a: 0, b: 2, c: 2 })).toEqual({
    a: 1,
    b: 2,
    c: 1,
  });
});
