import { describeFailure } from './describe-failure.ts';

const page = new URL('https://site.test/orders/42?token=secret#note');
const script = 'https://site.test/modules/a/1/remote-entry.js';

test.each([
  [`Could not load ${page.href}`, 'Could not load [address]'],
  ['No route for "/orders/42?token=secret"', 'No route for "[address][address]"'],
  ['GET https://api.test/users?name=ann failed', 'GET https://api.test/users failed'],
  ['GET /api/users?name=ann failed', 'GET /api/users failed'],
  [`Loading ${script}?retry=1 failed`, `Loading ${script} failed`],
  ['wss://site.test/live?secret closed', 'wss://site.test/live closed'],
  ['GET https://ann:secret@api.test/users failed', 'GET https://api.test/users failed'],
  ["No 'https://site.test/users/o'brien' here", "No '[address]' here"],
  ['Is it null? Yes', 'Is it null? Yes'],
])('HLT-4 the message %j becomes %j', (message, expected) => {
  expect(describeFailure('run', new Error(message), page).message).toBe(expected);
});

test.each([
  ['/users/José Ruiz', 'No route /users/José Ruiz'],
  ['/#/users/42', 'No route /users/42'],
  ['/100%', 'No route /100%'],
  ['/files/pay.js', 'No route https://site.test/files/pay.js:3:4'],
])('HLT-4 nothing is left of the page %s', (path, text) => {
  const { message, stack } = describeFailure('run', new Error(text), new URL(path, page));
  expect([message, stack]).toEqual(['No route [address]', '']);
});

test('HLT-4 a stack keeps only its frames in script files, in whole lines and within the limit', () => {
  const frames = [`    at save (${script}?retry=1:2:30)`, `    at ${page.href}:9:1`, `click@${script}:2:40`];
  const describe = (lines) => describeFailure('run', { stack: `Error: no\n${lines.join('\n')}` }, page).stack;
  expect(describe(frames)).toBe(`at ${script}:2:30\nat ${script}:2:40`);
  const long = describe(Array(200).fill(frames[0]));
  expect(long.length).toBeLessThanOrEqual(2000);
  expect(new Set(long.split('\n'))).toEqual(new Set([`at ${script}:2:30`]));
});
