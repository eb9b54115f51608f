import { interleave } from '../bench/measure/interleave.ts';
import { summarise } from '../bench/measure/summarise.ts';
import { updatePage } from '../bench/report/update-page.ts';
import { expect, test } from './support/index.ts';

test('contenders take turns in a rotating order, and the first round is not counted', async () => {
  let turn = 0;
  expect(await interleave(['a', 'b'], 2, async () => ++turn)).toEqual({ a: [4, 5], b: [3, 6] });
});

test('a summary orders its samples as numbers', () => {
  expect(summarise([100, 9, 20])).toEqual({ median: 20, least: 9, most: 100 });
  expect(summarise([100, 9, 20, 30]).median).toBe(25);
});

test("a benchmark's figures replace its own row and section, and nothing else", () => {
  const page = '| Visit, again | old |\n| Visit   | old |\n<!-- visit -->\nold\n<!-- /visit -->\nafter';
  const targets = [{ measure: 'Visit', target: 'under 1', figure: '2', isMet: false }];
  const figures = { targets, table: [['Build'], ['ours']] };

  expect(updatePage(page, 'visit', figures, 'idle')).toBe(
    '| Visit, again | old |\n| Visit | under 1 | 2 | **missed** |\n' +
      '<!-- visit -->\n\n| Build |\n| --- |\n| ours |\n\n<sub>idle</sub>\n\n<!-- /visit -->\nafter',
  );
  expect(() => updatePage(page, 'other', figures, 'idle')).toThrow('no line <!-- other -->');
});
