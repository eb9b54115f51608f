import { summarise } from './summarise.ts';

test('a summary orders its samples as numbers', () => {
  expect(summarise([100, 9, 20])).toEqual({ median: 20, least: 9, most: 100 });
  expect(summarise([100, 9, 20, 30]).median).toBe(25);
});
