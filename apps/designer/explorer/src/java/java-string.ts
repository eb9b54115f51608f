const escapes: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

// A constant holds 65,535 bytes, and a UTF-16 unit takes up to three.
const longestConstant = 20_000;

// The compiler replaces \uXXXX before it reads anything else, so a quote, a backslash or a line end must
// never be written that way. The rest is, which makes the source ASCII, and so right in any encoding.
const escapeUnit = (unit: string) =>
  escapes[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

const quote = (text: string) =>
  `"${text.replace(/["\\]|[^ -~]/g, (unit, index: number) =>
    // javac 16 and later lose count of backslashes while they look for the other half of a surrogate pair.
    unit === '\\' && /[\ud800-\udbff]/.test(text.charAt(index - 1)) ? '\\134' : escapeUnit(unit),
  )}"`;

/** A Java expression whose value is exactly this text. */
export function javaString(text: string): string {
  if (text.length <= longestConstant) return quote(text);
  // Joined with +, the pieces would be folded into one constant again.
  let expression = 'new StringBuffer()';
  for (let start = 0; start < text.length; start += longestConstant) {
    expression += `.append(${quote(text.slice(start, start + longestConstant))})`;
  }
  return `${expression}.toString()`;
}
