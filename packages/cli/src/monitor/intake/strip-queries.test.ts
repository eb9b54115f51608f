import { stripQueries } from './strip-queries.ts';

it.each([
  ['at f (https://a.test/b.js?v=1#c:12:34)', 'at f (https://a.test/b.js:12:34)'],
  [
    'f@https://a.test/b.js?token:1:2\ng@https://a.test/c.js#x:3:4',
    'f@https://a.test/b.js:1:2\ng@https://a.test/c.js:3:4',
  ],
  ["Cannot get '/orders?user=ann&pin=:1234'.", "Cannot get '/orders'."],
  ['orders?filter[user]=ann failed', 'orders failed'],
  ['/login?next=https://a.test/b?c=d', '/login'],
  ['https://ann:secret@a.test/#/orders/5', 'https://a.test/'],
])('HLT-4 strips %j', (text, stripped) => expect(stripQueries(text)).toBe(stripped));

it.each([
  'Minified React error #130',
  'a?.b is not a function',
  'No #root here. Why?',
  'at Order.#save (https://a.test/@b/c.js:1:2)',
])('HLT-4 leaves %j', (text) => expect(stripQueries(text)).toBe(text));
