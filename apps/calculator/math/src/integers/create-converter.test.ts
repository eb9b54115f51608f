import fc from 'fast-check';
import { createConverter } from './create-converter.ts';
import { createValidator } from './create-validator.ts';
import cases from './integers.json';

/** The value as text, or else the cause of the refusal. */
function outcome(text, locale = 'en-US', width = 'unlimited') {
  const reading = createConverter(locale).read(text);
  if (reading.kind !== 'integer') return reading.cause ?? reading.kind;
  return createValidator(width).check(reading.value)?.cause ?? String(reading.value);
}

const english = createConverter('en-US');

it.each(cases)('reads $text in $locale at $width bits', ({ text, locale, width, value, refused }) => {
  expect(outcome(text, locale, String(width))).toBe(value ?? refused);
});

describe.each(
  Object.entries({
    'white space and direction marks': [
      ['', 'blank'],
      [' \t\u200e\r\n', 'blank'],
      ['\u00a042\r\n', '42'],
      ['\u200f \u202a-\u200e4\u20662\u202c \u061c', '-42'],
      ['4\u200b2', 'not a number'],
    ],
    signs: [
      ...[...'-\u2010\u2011\u2012\u2013\u2014\u2212\ufe63\uff0d'].map((minus) => [`${minus}5`, '-5']),
      ...[...'+\ufe62\uff0b'].map((plus) => [`${plus}5`, '5']),
      ['- 250', '-250'],
      ['( 1,250.00 )', '-1250'],
      ['（２５０）', '-250'],
      ['(0)', '0'],
      ...['(-5)', '-(5)', '+-5', '5-', '5)', '()', '((5))', '1-2'].map((text) => [text, 'not a number']),
    ],
    digits: [
      ['१२३', '123'],
      ['𝟿𝟶', '90'],
      ['二〇二六', '2026'],
      ...['1٢', '٤۲', '１2', '𝟗𝟘', '10²', '①', '½', 'Ⅳ', '十', '$5', '5%', 'NaN', '.', '5n'].map((text) => [
        text,
        'not a number',
      ]),
    ],
    groups: [
      ...[..."., \u00a0\u2009\u202f\u3000'’_\u066c，"].map((mark) => [`1${mark}234${mark}567`, '1234567']),
      ['1 234\u00a0567', '1234567'],
      ['1,23,45,678', '12345678'],
      ...[
        '1,234 567',
        '1.234.567,00',
        '0,123',
        '01,234',
        '1234,567',
        '1,2345',
        ',123',
        '1,,234',
        '1,234,',
      ].map((text) => [text, 'bad grouping']),
      ...['123,45,678', '1,23,456,789', '12,00', '1  234', '1.2.3'].map((text) => [text, 'bad grouping']),
    ],
    'the decimal mark': [
      ['12.', '12'],
      ['.00', '0'],
      ['1.0000', '1'],
      ['1,000.000', '1000'],
      ['1000.000', '1000'],
      ['0.000', '0'],
      ['1.000.000', '1000000'],
      ['-999.000', 'ambiguous'],
      ['1.234', 'not a whole number'],
      ['1.234,00', 'not a whole number'],
      ['1,000', 'ambiguous', 'de-DE'],
      ['1.000', '1000', 'de-DE'],
      ['1.234,00', '1234', 'de-DE'],
      ['12.00', 'bad grouping', 'de-DE'],
      ['١٢٫٠٠', '12', 'ar-EG'],
    ],
    'several cells or lines': ['1\t234', '1\n234', '1\r\n234\r\n', '1\u2028234', '1\x85234', '-\n1'].map(
      (text) => [text, 'several values'],
    ),
  }),
)('%s', (_rule, rows) => {
  it.each(rows.map(([text, expected, locale]) => [text, expected, locale]))(
    '%j gives %s',
    (text, expected, locale) => {
      expect(outcome(text, locale)).toBe(expected);
    },
  );
});

it.each(['-', '+', '(', '(25', '1,', '1,2', '-1,23', '1,23,', '1,23,45', '1,234,5', '1 2', '(1,2'])(
  'knows that %j is still being typed',
  (text) => expect(english.read(text)).toMatchObject({ kind: 'refused', unfinished: true }),
);

it.each(['--', '1,2345', '0,1', '1234,', '1,2,', '1,2.0', '1.5', 'x', ','])(
  'knows that no more digits can mend %j',
  (text) => expect(english.read(text)).toMatchObject({ kind: 'refused', unfinished: false }),
);

it('says which character is in the way, even a hidden one', () => {
  expect(english.read('12€').advice).toBe('Remove “€”.');
  expect(english.read('1\u200b2').advice).toBe('Remove the hidden character U+200B.');
});

it('gives the range of each width', () => {
  expect(createValidator('32').check(-2147483649n).advice).toBe('Use -2147483648 to 2147483647.');
  expect(createValidator('64').check(2n ** 63n).advice).toBe(
    'Use -9223372036854775808 to 9223372036854775807.',
  );
  expect(createValidator('unlimited').check(10n ** 10_000n).advice).toBe('Use at most 10,000 digits.');
});

it('takes 10,000 digits of either sign, not counting leading zeros', () => {
  const nines = '9'.repeat(10_000);
  expect(outcome(`00${nines}`)).toBe(nines);
  expect(outcome(`-${nines}`)).toBe(`-${nines}`);
  expect(outcome(`-1${'0'.repeat(10_000)}`)).toBe('out of range');
});

it('refuses more than 100,000 characters, whatever they are', () => {
  expect(outcome('7'.padStart(100_000))).toBe('7');
  expect(outcome('7'.padStart(100_001))).toBe('too long');
});

it('works in a browser whose language tag Intl rejects', () => {
  expect(outcome('1 234', 'en-US@posix')).toBe('1234');
});

describe('properties', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const languages = Intl.NumberFormat.supportedLocalesOf([
    ...pairs,
    ...pairs.flatMap((pair) => letters.map((third) => pair + third)),
    ...'ar-EG ar-MA de-AT de-CH en-IN en-ZA es-MX fr-CA fr-CH pt-PT en-US-u-va-posix'.split(' '),
  ]);
  const integers = fc.oneof(fc.integer().map(BigInt), fc.bigInt(), fc.bigInt(-99_999n, 99_999n));

  function expectRoundTrips(locale) {
    const format = new Intl.NumberFormat(locale);
    const converter = createConverter(locale);
    fc.assert(
      fc.property(integers, (value) => {
        const text = format.format(value);
        expect([locale, text, String(converter.read(text).value)]).toEqual([locale, text, String(value)]);
      }),
      { numRuns: 20 },
    );
  }

  it('reads back what Intl prints, in every language that it knows', () => {
    expect(languages.length).toBeGreaterThan(100);
    languages.forEach(expectRoundTrips);
  });

  it('reads back what Intl prints, in every numbering system', () => {
    for (const system of Intl.supportedValuesOf('numberingSystem')) {
      for (const language of ['en', 'de', 'hi', 'sv', 'ur', 'sd'])
        expectRoundTrips(`${language}-u-nu-${system}`);
    }
  });

  it('never shows an error on the way to a grouped number', () => {
    fc.assert(
      fc.property(integers, fc.constantFrom('en-US', 'en-IN', 'de-DE', 'fr-FR', 'fa'), (value, locale) => {
        const converter = createConverter(locale);
        const text = new Intl.NumberFormat(locale).format(value);
        for (let length = 0; length < text.length; length++) {
          expect(converter.read(text.slice(0, length)).unfinished).not.toBe(false);
        }
      }),
    );
  });

  it('either refuses a text or keeps every digit that counts', () => {
    const texts = fc.string({ unit: fc.constantFrom(..."0011223399,. '-(\tx"), maxLength: 9 });
    fc.assert(
      fc.property(texts, (text) => {
        const reading = english.read(text);
        if (reading.kind !== 'integer') return;
        const digits = text.replace(/^([^.]*)\.0*\s*$/, '$1').replace(/\D/g, '');
        expect(String(reading.value).replace('-', '')).toBe(String(BigInt(digits)));
      }),
      { numRuns: 3000 },
    );
  });
});
