import fc from 'fast-check';
import { createNotation } from './create-notation.ts';

const locales = 'en-US en-IN de-DE de-CH de-AT fr-FR es-ES pl-PL sv-SE he-IL ar-EG fa-IR bn-BD ja-JP'.split(
  ' ',
);
const notations = fc.constantFrom(...locales.map(createNotation));

it('reads back exactly what it writes, in any language', () => {
  const cents = fc.bigInt({ min: 1n - 10n ** 17n, max: 10n ** 17n - 1n });
  fc.assert(
    fc.property(notations, cents, (notation, value) => {
      expect(notation.read(notation.write(value, 2), 2)).toEqual({ value });
    }),
  );
});

it('never takes an amount written for another language as a different amount', () => {
  fc.assert(
    fc.property(notations, notations, fc.bigInt({ min: 0n, max: 10n ** 9n }), (writer, reader, value) => {
      expect([value, undefined]).toContain(reader.read(writer.write(value, 2), 2).value);
    }),
  );
});

it.each([
  ['en-US', ' .5 ', 50n],
  ['en-US', '1234.', 123400n],
  ['en-IN', '1,23,456', 12345600n],
  ['es-ES', '1.234', 123400n],
  ['fr-FR', '1 234,5', 123450n],
  ['de-CH', "1'234.50", 123450n],
  ['ar-EG', '12', 1200n],
  ['ja-JP', '１２．５', 1250n],
])('reads what a keyboard gives: %s "%s"', (locale, text, value) => {
  expect(createNotation(locale).read(text, 2)).toEqual({ value });
});

it.each([
  ['en-US', '1,5', 'only separates thousands'],
  ['de-DE', '0.100', 'only separates thousands'],
  ['en-US', '1.500', 'at most 2 decimals'],
  ['fr-FR', '1.5', 'such as 12\u202f345,00'],
  ['en-US', '1e3', 'such as 12,345.00'],
  ['en-US', '1.2.3', 'such as'],
  ['en-US', '2²', 'such as'],
  ['en-US', '-', 'such as'],
  ['en-US', '1'.repeat(16), 'at most 15 digits'],
])('refuses what is uncertain, and says why: %s "%s"', (locale, text, reason) => {
  expect(createNotation(locale).read(text, 2)).toEqual({ error: expect.stringContaining(reason) });
});
