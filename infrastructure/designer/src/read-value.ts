import type { PropertyDefinition } from './control-types.ts';

/** `value` is in the form that its kind has. With a `rule`, the text is refused, and `value` is what stands in for it. */
export interface Reading {
  readonly value: string;
  readonly rule?: string;
}

const colourNames = new Map(
  Object.entries({
    aqua: '0ff',
    black: '000',
    blue: '00f',
    brown: 'a52a2a',
    cyan: '0ff',
    fuchsia: 'f0f',
    gray: '808080',
    green: '008000',
    grey: '808080',
    lime: '0f0',
    magenta: 'f0f',
    maroon: '800000',
    navy: '000080',
    olive: '808000',
    orange: 'ffa500',
    pink: 'ffc0cb',
    purple: '800080',
    red: 'f00',
    silver: 'c0c0c0',
    teal: '008080',
    white: 'fff',
    yellow: 'ff0',
  }),
);

function readColour(word: string): string | undefined {
  if (/^(none|transparent)?$/.test(word)) return '';
  const parts = /^rgb\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)\s*\)$/.exec(word)?.slice(1).map(Number);
  const mixed = parts?.every((part) => part < 256)
    ? parts.map((part) => part.toString(16).padStart(2, '0')).join('')
    : undefined;
  // Without a mark, three digits may as well be a number.
  const digits =
    colourNames.get(word) ??
    mixed ??
    /^#([\da-f]{3})$/.exec(word)?.[1] ??
    /^(?:#|0x)?([\da-f]{6})$/.exec(word)?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** A point before three digits is a thousand to some and a fraction to others, so it is not guessed at. */
function readInteger(word: string): number | undefined {
  const [, sign, digits] =
    /^([-+]?)(\d+|[1-9]\d{0,2}([, '_])\d{3}(?:\3\d{3})*)(?:\.0{1,2})?$/.exec(
      word.replace('−', '-').replace(/\s/g, ' '),
    ) ?? [];
  return digits === undefined ? undefined : Number(sign + digits.replace(/\D/g, ''));
}

/** Reads a property's text as people write it, in a file or in a field. */
export function readValue(property: PropertyDefinition, text: string): Reading {
  const word = text.trim().toLowerCase();
  const unless = (value: string | undefined, rule: string) =>
    value === undefined ? { value: property.default, rule } : { value };

  switch (property.kind) {
    case 'boolean':
      return unless(
        /^(true|1|yes|on)$/.test(word) ? 'true' : /^(false|0|no|off)$/.test(word) ? 'false' : undefined,
        'true or false',
      );
    case 'choice': {
      const { options } = property;
      const found = [text, word, word.replace('centre', 'center')].map((each) =>
        options.find((option) => [option, option.toLowerCase()].includes(each)),
      );
      return unless(found.find(Boolean), `one of ${options.join(', ')}`);
    }
    case 'colour':
      return unless(readColour(word), 'a colour such as #ffcc00, or nothing');
    case 'integer': {
      const { min, max } = property;
      const [number, rule] = [readInteger(word), `a whole number from ${min} to ${max}`];
      const value = number === undefined ? undefined : String(Math.max(min, Math.min(number, max)));
      return value === undefined || Number(value) === number ? unless(value, rule) : { value, rule };
    }
    case 'image':
      return { value: toImagePath(text) };
    default:
      return { value: text };
  }
}

/** As the project spells its paths. */
export const toImagePath = (text: string) =>
  text
    .normalize()
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '');
