import { judgeEffects } from './judge-effects.ts';

it('ISO-5 says nothing of styles that change nothing', () => {
  expect(judgeEffects([])).toEqual({ refusals: [], warnings: [] });
});

it('ISO-5 warns once of all changes, naming each property and owner', () => {
  const { refusals, warnings } = judgeEffects([
    { owner: 'shell', isHidden: false, changes: [['font-size', 'html']] },
    { owner: 'pad', isHidden: false, changes: [['color', 'p']] },
    { owner: 'pad', isHidden: false, changes: [['color', 'p']] },
  ]);
  expect(refusals).toEqual([]);
  expect(warnings).toEqual([
    expect.stringMatching(/the shell and the view of 'pad': font-size of <html>, color of <p>\. .* rem /),
  ]);
});

it('ISO-5 refuses styles that hide a view, and names the cause even if that is in the shell', () => {
  const { refusals } = judgeEffects([
    { owner: 'shell', isHidden: false, changes: [['display', 'main']] },
    { owner: 'pad', isHidden: true, changes: [] },
  ]);
  expect(refusals).toEqual([
    expect.stringContaining("hide the view of 'pad'. They change display of <main>"),
  ]);
});
