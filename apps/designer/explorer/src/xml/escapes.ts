import { isChar, isNameChar, isNameStartChar } from 'xmlchars/xml/1.0/ed5.js';

// XML 1.0 has no way to hold most control characters or half a surrogate pair, so such a UTF-16 unit is
// written as _xHHHH_, as in Office Open XML.
const escapeUnits = (text: string) =>
  text.replace(/[^]/g, (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);

// No closing underscore is asked for, because the escape of the next character could supply one.
const protectLookalikes = (text: string) => text.replace(/_(?=x[\dA-F]{4})/g, escapeUnits);

// A parser turns a raw tab or line end in an attribute into a space.
const references: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

export const escapeValue = (text: string) =>
  protectLookalikes(text).replace(
    /[&<>"]|[^ -\ud7ff]/gu,
    (character) =>
      references[character] ?? (isChar(character.codePointAt(0) ?? 0) ? character : escapeUnits(character)),
  );

export const escapeName = (name: string) =>
  protectLookalikes(name).replace(/[^A-Za-z]/gu, (character, index: number) =>
    (index === 0 ? isNameStartChar : isNameChar)(character.codePointAt(0) ?? 0)
      ? character
      : escapeUnits(character),
  );

export const unescapeText = (text: string) =>
  text.replace(/_x([\dA-F]{4})_/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));

export const writeAttributes = (attributes: Readonly<Record<string, string>>) =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${escapeName(name)}="${escapeValue(value)}"`)
    .join('');
