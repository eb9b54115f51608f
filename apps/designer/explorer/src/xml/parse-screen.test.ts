/** @jest-environment node */
import { createControl, rootType, screenLimits } from '@mullion/designer';
import fc from 'fast-check';
import { decodeXml } from './decode-xml.ts';
import { parseScreen } from './parse-screen.ts';
import { serializeScreen } from './serialize-screen.ts';

const read = (bytes) => parseScreen(decodeXml(Buffer.from(bytes), 'Home.xml'), 'Home.xml');
const withoutIds = ({ type, properties, children }) => [
  type,
  Object.entries(properties),
  children.map(withoutIds),
];

const awkward = [
  '\r',
  '\n',
  '\r\n',
  '\t',
  ' ',
  '\0',
  '\x85',
  '\u2028',
  '\ud800',
  '\udc00',
  '\ufeff',
  '\uffff',
  '😀',
];
const markup = [
  '&',
  '&amp;',
  '<',
  ']]>',
  '"',
  "'",
  '_',
  '_x0041',
  '_x005F_',
  'x0041_',
  'xmlns',
  ':',
  '-',
  '1',
];
const anyUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
const unit = fc.oneof(fc.constantFrom(...awkward), fc.constantFrom(...markup), anyUnit);
const name = fc.oneof(fc.constantFrom('text', 'LabelField', '__proto__'), fc.string({ unit, minLength: 1 }));
const properties = fc.array(fc.tuple(name, fc.string({ unit })), { maxLength: 4 }).map(Object.fromEntries);
const controls = (depth) =>
  depth === 0
    ? fc.constant([])
    : fc.array(fc.record({ type: name, properties, children: controls(depth - 1) }), { maxLength: 3 });

it('gives back any screen that was saved', () => {
  const screens = fc.record({ type: fc.constant(rootType), properties, children: controls(3) });
  fc.assert(
    fc.property(screens, (screen) => {
      expect(withoutIds(read(serializeScreen(screen)))).toEqual(withoutIds(screen));
    }),
  );
});

it('writes plain XML, with an escape only for what XML cannot hold', () => {
  const label = createControl('LabelField', { text: 'é "1"\n\x01_x0041_' });
  expect(serializeScreen(createControl(rootType, { title: 'Home' }, [label]))).toBe(
    `<?xml version="1.0" encoding="UTF-8"?>
<?mullion-screen version="1"?>
<MainScreen title="Home">
  <LabelField text="é &quot;1&quot;&#10;_x0001__x005F_x0041_" />
</MainScreen>
`,
  );
});

const body = '<MainScreen title="Café">\n<!-- A note -->\n</MainScreen>\n';
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${body}`;

it.each([
  ['a byte-order mark', `\ufeff${declared('UTF-8')}`],
  ['UTF-16LE', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(declared('UTF-16'), 'utf16le')],
  ['UTF-8 that calls itself UTF-16', declared('utf-16')],
  ['ISO-8859-1', Buffer.from(declared('ISO-8859-1'), 'latin1')],
  ['CRLF', body.replaceAll('\n', '\r\n')],
  ['CR', body.replaceAll('\n', '\r')],
  ['blank lines first', `\n\n${declared('UTF-8')}`],
])('reads a file with %s', (_, bytes) => {
  expect(read(bytes).properties).toEqual({ title: 'Café' });
});

const nested = (depth) => `<MainScreen>${'\n<A>'.repeat(depth)}${'</A>'.repeat(depth)}</MainScreen>`;

it.each([
  ['<MainScreen>\r<A>\r\n</B>\n</MainScreen>', 'line 3: unexpected close tag'],
  ['\n<MainScreen a="1" a="2"/>', 'line 2: duplicate attribute'],
  ['<MainScreen>\n<A>Hello\n\n</A></MainScreen>', 'line 2: text between elements'],
  ['\n<!DOCTYPE a [\n<!ENTITY e "x">\n]>\n<MainScreen title="&e;"/>', 'line 2: a DOCTYPE is not allowed'],
  ['<MainScreen title="&e;"/>', 'line 1: undefined entity'],
  ['\n\n<html/>', 'line 3: a screen begins with <MainScreen>'],
  ['<?mullion-screen version="2"?><MainScreen/>', 'line 1: the screen has format version 2'],
  ['', 'line 1: document must contain a root element'],
  [declared('klingon'), 'line 1: the encoding klingon is not supported'],
  [Buffer.from(declared('UTF-8'), 'latin1'), 'line 2: the text is not valid UTF-8'],
  [nested(100_000), 'line 66: controls can be nested at most 64 deep'],
  [`<MainScreen>${'<A/>'.repeat(10_001)}</MainScreen>`, 'line 1: a screen can hold at most 10,000 controls'],
])('refuses broken file %# with its name and line', (bytes, message) => {
  expect(() => read(bytes)).toThrow(`Home.xml, ${message}`);
});

it('saves a screen at the limit, and none that it could not read back', () => {
  const deepest = read(nested(screenLimits.depth));
  expect(withoutIds(read(serializeScreen(deepest)))).toEqual(withoutIds(deepest));
  expect(() => serializeScreen(createControl(rootType, {}, [deepest]))).toThrow('at most 64 deep');
});
