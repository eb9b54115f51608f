import { measureSize } from './measure-size.ts';

const resources = Object.entries({
  '/a/entry.js': 100,
  '/a/entry.js?retry=1': 100,
  '/a/chunk.js': 20,
  '/ab/entry.js': 0,
}).map(([name, decodedBodySize]) => ({ name, decodedBodySize }));

it('counts each file of the release once, and only the entry when its folder is shared', () => {
  expect(measureSize('/a/entry.js', ['/'], resources)).toBe(120);
  expect(measureSize('/a/entry.js', ['/a/other.js'], resources)).toBe(100);
});

it('has no figure when the browser withholds the size', () => {
  expect(measureSize('/ab/entry.js', [], resources)).toBeUndefined();
});
