import fc from 'fast-check';
import { readValue } from './read-value.ts';

const named = { name: 'p', label: 'P' };
const properties = {
  boolean: { ...named, kind: 'boolean', default: 'false' },
  integer: { ...named, kind: 'integer', min: -5, max: 5_000_000, default: '7' },
  choice: { ...named, kind: 'choice', options: ['left', 'center', 'right'], default: 'left' },
  colour: { ...named, kind: 'colour', default: '' },
  image: { ...named, kind: 'image', default: '' },
};

test.each([
  ['boolean', 'True', 'true'],
  ['boolean', ' 1 ', 'true'],
  ['boolean', 'NO', 'false'],
  ['integer', '1,200', '1200'],
  ['integer', '1\u00a0200\u00a0000', '1200000'],
  ['integer', '+007', '7'],
  ['integer', '−3', '-3'],
  ['integer', '12.0', '12'],
  ['choice', 'RIGHT', 'right'],
  ['choice', 'Centre', 'center'],
  ['colour', '#F00', '#ff0000'],
  ['colour', '0x00FF7f', '#00ff7f'],
  ['colour', 'Navy', '#000080'],
  ['colour', 'rgb(1, 2, 255)', '#0102ff'],
  ['image', '.\\art\\a.png', 'art/a.png'],
])('a %s written %j is %j', (kind, text, value) => {
  expect(readValue(properties[kind], text)).toEqual({ value });
});

test.each([
  ['boolean', 'maybe', 'false'],
  ['integer', '1.200', '7'],
  ['integer', '1,5', '7'],
  ['integer', '50%', '7'],
  ['integer', '', '7'],
  ['integer', '-6', '-5'],
  ['choice', 'middle', 'left'],
  ['colour', '#ff000080', ''],
  ['colour', 'rgb(256, 0, 0)', ''],
])('a %s written %j is refused, and %j stands in', (kind, text, value) => {
  expect(readValue(properties[kind], text)).toEqual({ value, rule: expect.any(String) });
});

test('whatever is written, the value that comes of it reads as itself', () => {
  const { boolean, integer, choice, colour } = properties;
  const texts = fc.oneof(fc.string(), fc.stringMatching(/^[-+#]?[\d,. a-f]{1,9}$/));
  fc.assert(
    fc.property(fc.constantFrom(boolean, integer, choice, colour), texts, (property, text) => {
      const { value } = readValue(property, text);
      expect(readValue(property, value)).toEqual({ value });
    }),
    { seed: 17 },
  );
});
