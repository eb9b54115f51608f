import fc from 'fast-check';
import { parseFrame } from './parse-frame.ts';

const name = fc.constantFrom(
  'save',
  'Object.onClick',
  'new Chart',
  'async t',
  'e/<',
  'global code',
  'a [as b]',
);
const path = fc.array(fc.stringMatching(/^[\w%+@().-]{1,8}$/), { minLength: 1, maxLength: 4 });
const url = fc
  .tuple(fc.constantFrom('https://a.example', 'http://127.0.0.1:8080', 'http://[::1]:80'), path)
  .map(([origin, parts]) => `${origin}/${parts.join('/')}.js`);
const query = fc.constantFrom('', '?retry=1', '?from=https://b.example/c.js:1', '#top');
const position = fc.integer({ min: 1, max: 9_999_999 });
const formats = [
  (name, place) => `    at ${name} (${place})`,
  (_, place) => `    at ${place}`,
  (_, place) => `\tat async ${place}\r`,
  (name, place) => `    at eval (eval at ${name} (${place}), <anonymous>:1:7)`,
  (name, place) => `${name}@${place}`,
  (_, place) => `@${place}`,
  (_, place) => place,
  (name, place) => `    ${name} ${place}`,
];

it("HLT-8 finds the place in each browser's format", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...formats),
      name,
      url,
      query,
      position,
      position,
      (format, name, url, query, line, column) => {
        expect(parseFrame(format(name, `${url}${query}:${line}:${column}`))).toEqual({ url, line, column });
      },
    ),
  );
});

it.each([
  ['    at save (remote-entry.js:2:345)', { url: 'remote-entry.js', line: 2, column: 345 }],
  ['    at remote-entry.js?retry=1:2:345', { url: 'remote-entry.js', line: 2, column: 345 }],
  ['\tsave (chunk-1.js:1:9)', { url: 'chunk-1.js', line: 1, column: 9 }],
  ['(anonymous)\t@\tchunk-1.js:1', { url: 'chunk-1.js', line: 1 }],
  ['@https://a.example/b.js line 2 > eval:1:7', { url: 'https://a.example/b.js', line: 2 }],
  ['    at Array.map (<anonymous>)', undefined],
  ['forEach@[native code]', undefined],
  ['TypeError: Cannot load https://a.example/b.js:1:2', undefined],
  ['No answer from http://a.example:8080', undefined],
  ['at 12:30', undefined],
])('HLT-8 reads %j', (text, place) => expect(parseFrame(text)).toEqual(place));

it('HLT-8 takes any text', () => {
  const piece = fc.oneof(
    fc.constantFrom('at ', ' (', ')', '@', ':1', 'http://', '/', '?', ' @ '),
    fc.string(),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      expect(Number.isSafeInteger(parseFrame(pieces.join(''))?.line ?? 0)).toBe(true);
    }),
  );
});
