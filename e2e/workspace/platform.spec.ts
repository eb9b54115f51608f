import { ESLint } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';
import { expect, test } from '../support/index.ts';

const platform = 'packages/host/src/platform';
const eslint = new ESLint({ cwd: root });

async function listRefusals(code: string, file: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(root, file) });
  return messages
    .filter(({ ruleId, fatal }) => fatal || ruleId === 'no-restricted-syntax')
    .map(({ message }) => message);
}

const outside = ['packages/host/src/routing/example.ts', 'infrastructure/core/src/example.ts'];
const inside = `${platform}/example.ts`;

for (const [kind, examples] of Object.entries({
  'A patch of a global': [
    'window.fetch = mine;',
    'self[name] ??= mine;',
    '(globalThis as unknown as Page).define = mine;',
    'window.history.go = mine;',
    'customElements.define = mine;',
    'document.head.append = mine;',
    'Storage.prototype.getItem = mine;',
    'Object.getPrototypeOf(loader).resolve = mine;',
    'delete window.define;',
    'Reflect.set(self, name, mine);',
    'Reflect.deleteProperty(self, name);',
    "Object.defineProperty(history, 'pushState', mine);",
    'Object.assign(Element.prototype, mine);',
    "import { wrapMethod } from '../platform/wrap-method.ts';",
  ],
  'A read of a stack': ['new Error().stack;', 'const { stack } = error;', 'use(Error.stackTraceLimit);'],
  "A read of React's private fields": [
    "key.startsWith('__reactFiber$');",
    '/^__react/.test(key);',
    'element[`__reactProps$${id}`];',
  ],
})) {
  test(`lint refuses ${kind.replace('A', 'a')} outside platform/, and allows it there and in tests`, async () => {
    for (const code of examples) {
      for (const file of outside)
        expect(await listRefusals(code, file), code).toEqual([expect.stringContaining(kind)]);
      for (const file of [inside, 'packages/host/src/example.test.ts'])
        expect(await listRefusals(code, file), code).toEqual([]);
    }
  });
}

test('lint allows ordinary use of the browser, and refuses a comma expression on both sides', async () => {
  const ordinary = "document.title = 'Orders'; Reflect.get(self, name); Object.assign({}, history.state);";
  for (const file of [...outside, inside]) {
    expect(await listRefusals(ordinary, file)).toEqual([]);
    expect(await listRefusals('first(), second();', file)).toEqual(['Write plain statements.']);
  }
});

test('the reference has a row for each file of platform/', () => {
  const page = readFileSync(join(root, 'docs/reference/platform.md'), 'utf8');
  const files = readdirSync(join(root, platform)).filter((file) => !file.includes('.test.'));
  expect(files).toContain('read-stack.ts');
  expect(files.filter((file) => !page.includes(`| \`${file}\``))).toEqual([]);
});
