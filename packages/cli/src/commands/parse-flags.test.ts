import { parseDuration, parseSteps, parseTolerance, parseUrl } from './parse-flags.ts';

test('HLT-9 times and steps are read', () => {
  expect(['0', '250ms', '3s', '1.5m', '6h', '2d'].map(parseDuration)).toEqual([
    0, 250, 3e3, 9e4, 216e5, 1728e5,
  ]);
  expect(['50', '0.5, 25%', '5,50,100'].map(parseSteps)).toEqual([[50], [0.5, 25], [5, 50]]);
});

test.each<[(text: string) => unknown, string[]]>([
  [parseDuration, ['', '10', '-1s', '1w', '1h30m']],
  [parseSteps, ['', '0,5', '5,5', '25,5', '5,', '100', '5,101', '1e1']],
  [parseTolerance, ['', '0', '100', '-1', 'one']],
  [parseUrl, ['', 'localhost:9464', 'file:///health', 'http://']],
])('HLT-9 %p refuses what makes no sense', (parse, texts) => {
  for (const text of texts) expect(() => parse(text)).toThrow('It must be');
});
