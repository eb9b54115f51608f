import { chooseEncoding, wantsHtml } from './negotiate.ts';

it.each([
  [undefined, 'identity'],
  ['gzip, deflate, br', 'br'],
  ['br;q=0.5, GZIP ; Q=0.8', 'gzip'],
  ['br;q=0, *', 'gzip'],
  ['gzip;q=0.1, identity', 'identity'],
  ['br;level=5;q=0', 'identity'],
  ['deflate, identity;q=0', undefined],
  ['*;q=0', undefined],
])('answers Accept-Encoding: %s with %s', (header, encoding) => {
  expect(chooseEncoding(header)).toBe(encoding);
});

it('compresses a picture only for a client that refuses it as it is', () => {
  expect([chooseEncoding('br', false), chooseEncoding('br, identity;q=0', false)]).toEqual([
    'identity',
    'br',
  ]);
});

it('takes only a request that wants HTML for a navigation', () => {
  expect(['text/html,*/*;q=0.8', 'text/html;q=0, */*', '*/*'].map(wantsHtml)).toEqual([true, false, false]);
});
