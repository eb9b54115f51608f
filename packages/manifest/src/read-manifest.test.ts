/** @jest-environment node */
import fc from 'fast-check';
import { readManifest } from './read-manifest.ts';

const read = (text) => readManifest(Buffer.from(text));
const withModules = (...modules) => read(JSON.stringify({ formatVersion: 1, modules }));
const math = { name: 'math', entry: 'math.js', title: 'Größe ✓ 𝟘' };

const encoders = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16LE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-16BE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
};

it.each(Object.keys(encoders))(
  'reads comments, trailing commas and any line ends in %s',
  async (encoding) => {
    for (const end of ['\n', '\r\n', '\r']) {
      const text = ['// ours', '{ /* all */ "modules": [', `${JSON.stringify(math)}, // last`, '], }'].join(
        end,
      );
      expect(await readManifest(encoders[encoding](text))).toEqual({
        manifest: { modules: [math] },
        problems: [],
      });
    }
  },
);

it('reads any settings the same, however the file was saved', async () => {
  const saved = fc.tuple(
    fc.dictionary(fc.string(), fc.jsonValue()),
    fc.constantFrom(...Object.values(encoders)),
  );
  await fc.assert(
    fc.asyncProperty(saved, async ([settings, encode]) => {
      const { manifest } = await readManifest(
        encode(`{ "settings": ${JSON.stringify(settings, null, 1)}, "modules": [], } //`),
      );
      expect(JSON.stringify(manifest.settings)).toBe(JSON.stringify(settings));
    }),
  );
});

it('fails on any bytes with an error of its own', async () => {
  const cut = fc.nat(40).map((length) => Buffer.from(JSON.stringify({ modules: [math] }).slice(0, length)));
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.uint8Array(), cut), (bytes) =>
      expect(readManifest(bytes)).rejects.toMatchObject({ name: 'ManifestError' }),
    ),
  );
});

it.each([
  ['a syntax error', '{\r\n  "modules": [\r\n    {"name" "a"}]}', /line 3, column 13: colon expected/],
  ['an early end', '{"modules": [', /ends too early/],
  ['nothing', ' \n', /is empty/],
  ['a web page', '<!doctype html>', /HTML came/],
  ['no modules', '{}', /'modules' is missing/],
  ['a newer format', '{"formatVersion": 2, "modules": {}}', /formatVersion 2.*1 at most/],
  ['endless nesting', '['.repeat(200_000), /nested too deeply/],
  ['too many bytes', ' '.repeat(5 * 1024 * 1024 + 1), /5 MB at most/],
  ['too many modules', JSON.stringify({ modules: Array(5001).fill(math) }), /5001 modules.*5000 at most/],
])('refuses a manifest with %s', (_, text, message) => expect(read(text)).rejects.toThrow(message));

it('refuses text in a legacy encoding, rather than guess at its letters', () =>
  expect(readManifest(Buffer.from('{\n"modules": [], "é": 1}', 'latin1'))).rejects.toThrow(
    /UTF-8 at line 2, column 17/,
  ));

it.each([
  [{ ...math, load: 'later' }, `'load' is "later", but must be 'startup', 'idle' or 'on-demand'`],
  [{ name: 'math' }, `'entry' is missing`],
  [{ ...math, views: [{ region: 'R', id: 7 }] }, `'views.0.id' is 7, but must be text`],
  [{ ...math, integrity: 'md5-abc' }, `'integrity' is "md5-abc", but must be a hash`],
  [{ ...math, settings: [] }, `'settings' is [], but must be an object`],
  [
    { ...math, canary: { entry: 'a.js', percent: 101 } },
    `'canary.percent' is 101, but must be a number from 0 to 100`,
  ],
  [null, 'it is null, but must be an object'],
])('refuses a bad entry alone, naming field, value and rule: %#', async (entry, message) => {
  const good = { name: 'logo', entry: 'logo.js' };
  const { manifest, problems } = await withModules(entry, good);
  expect(manifest.modules).toEqual([good]);
  expect(problems).toEqual([
    expect.objectContaining({ level: 'error', message: expect.stringContaining(message) }),
  ]);
});

it('keeps an unknown field, and suggests the nearest known one', async () => {
  const entry = { ...math, depends_on: ['logo'], fallback: { entry: 'old.js', integrty: '' } };
  const { manifest, problems } = await withModules(entry);
  expect(manifest.modules).toEqual([entry]);
  expect(problems.map(({ level, message }) => [level, message])).toEqual([
    ['warning', expect.stringMatching(/'depends_on'.*Did you mean 'dependsOn'/)],
    ['warning', expect.stringMatching(/'fallback.integrty'.*Did you mean 'integrity'/)],
  ]);
});

it('lets no key set a prototype', async () => {
  const { manifest } = await read('{ "modules": [], "settings": { "__proto__": { "admin": true } }, }');
  expect(manifest.settings.admin).toBeUndefined();
});
