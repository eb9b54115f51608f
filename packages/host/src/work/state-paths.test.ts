import { listChangedPaths, readPath, writePath } from './state-paths.ts';

/** Makes an edit, lets code load another state, and puts the edit back. */
function restore(before, after, loaded) {
  return listChangedPaths(before, after).reduce(
    (state, path) => writePath(state, path, readPath(after, path)),
    loaded,
  );
}

it('F-61 puts an edit back, and leaves the rest of what was loaded', () => {
  const state = (text, author) => ({ form: { text, author }, isLoading: false });
  expect(restore(state('', 'a'), state('mine', 'a'), state('theirs', 'b'))).toEqual(state('mine', 'b'));
});

it('F-61 finds an item by its id in a list that was reordered, and by its key in a map', () => {
  const row = (id, text) => ({ id, text });
  const state = (rows, label) => ({ rows, labels: new Map([[7, label]]) });
  expect(
    restore(
      state([row(1, ''), row(2, '')], ''),
      state([row(1, 'mine'), row(2, '')], 'my'),
      state([row(2, 'x'), row(1, 'y')], 'z'),
    ),
  ).toEqual(state([row(2, 'x'), row(1, 'mine')], 'my'));
});

it('F-61 takes a list of plain values as a whole once its length has changed', () => {
  expect(restore({ ticked: ['a', 'b'] }, { ticked: ['b'] }, { ticked: ['a', 'b'] })).toEqual({
    ticked: ['b'],
  });
});

it('F-61 invents no record where the state has none', () => {
  for (const loaded of [{ form: null }, {}])
    expect(restore({ form: { text: '' } }, { form: { text: 'mine' } }, loaded)).toBe(loaded);
  const loaded = { rows: [{ id: 2, text: '' }] };
  expect(restore({ rows: [{ id: 1, text: '' }] }, { rows: [{ id: 1, text: 'mine' }] }, loaded)).toBe(loaded);
});
