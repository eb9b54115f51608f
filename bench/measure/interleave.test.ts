import { interleave } from './interleave.ts';

test('contenders take turns in a rotating order, and the first round is not counted', async () => {
  let turn = 0;
  expect(await interleave(['a', 'b'], 2, async () => ++turn)).toEqual({ a: [4, 5], b: [3, 6] });
});
