/** @jest-environment node */
import fc from 'fast-check';
import { parse, type ParseError } from 'jsonc-parser';
import { editJson } from './edit-json.ts';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, null, 'a', 'b', '// no comment'),
    tie('list'),
    tie('object'),
  ),
  list: fc.array(tie('value'), { maxLength: 3 }),
  object: fc.dictionary(fc.constantFrom('x', 'y', 'z'), tie('value'), { noNullPrototype: true }),
}));

it('gives the wanted value and keeps every comment, in any layout', () => {
  const gap = fc.constantFrom('', ' ', '\r\n\t', '/* note */', ' // note\r\n');
  fc.assert(
    fc.property(value, value, fc.infiniteStream(gap), fc.boolean(), (before, after, gaps, hasCommas) => {
      const plain = JSON.stringify(before);
      const commas = hasCommas ? plain.replace(/(?<![[{])[\]}]/g, ',$&') : plain;
      const text = commas.replace(/[[\]{},:]/g, (mark) => gaps.next().value + mark + gaps.next().value);
      const edited = editJson(text, before, after);

      const errors: ParseError[] = [];
      expect(parse(edited, errors, { allowTrailingComma: true })).toEqual(after);
      expect(errors).toEqual([]);
      expect(edited.split('note')).toHaveLength(text.split('note').length);
      if (!text.includes('note') && !hasCommas) expect(JSON.parse(edited)).toEqual(after);
    }),
    { numRuns: 500 },
  );
});

it('removes a named item with its own comments only', () => {
  const text = '[\n  { "name": "a" /* of a */ },\n  { "name": "b" /* of b */ }\n]';
  expect(editJson(text, parse(text), [{ name: 'b' }])).toBe('[\n  { "name": "b" /* of b */ }\n]');
});

it('changes the last of two fields with one name, which is the one that counts', () => {
  expect(editJson('{"a":1,"a":2}', { a: 2 }, { a: 3 })).toBe('{"a":1,"a":3}');
});

it('puts a named item between two others, each of which keeps its comments', () => {
  const text = '[\n  { "name": "a" }, // Of a\n  // Of c\n  { "name": "c" }\n]';
  const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ name }));
  expect(editJson(text, [a, c], [a, b, c])).toBe(
    '[\n  { "name": "a" }, // Of a\n  {\n    "name": "b"\n  },\n  // Of c\n  { "name": "c" }\n]',
  );
});
