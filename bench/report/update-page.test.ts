import { updatePage } from './update-page.ts';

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
