import { readStack } from './read-stack.ts';

const urls = ['https://site.test:8080/modules/a/1/a.js?retry=1', 'http://[::1]:80/@scope/b.js'];

it.each(
  Object.entries({
    Chromium: `Error\n    at add (${urls[0]}:1:20)\n    at <anonymous>\n    at ${urls[1]}:3:4`,
    'Firefox and Safari': `add@${urls[0]}:1:20\n@${urls[1]}:3:4\n`,
    'code from eval': `Error\n    at eval (eval at add (${urls[0]}:1:20), <anonymous>:1:1)\n    at ${urls[1]}:3:4`,
  }),
)('lists the scripts in a stack of %s', (_, stack) => {
  expect(readStack({ stack })).toEqual(urls);
});

it('lists nothing for what has no stack, or no URL in it', () => {
  expect([undefined, null, 'text', { stack: 'Error' }].flatMap(readStack)).toEqual([]);
});
