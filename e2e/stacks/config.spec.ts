import { expect, test } from './test.ts';

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"/>';
const adding = (rules) =>
  `export default { webpack(config) { config.module.rules.push(${rules}); return config; } };`;
const lengthLoader = 'module.exports = (text) => `export default "length ${text.length}"`;';

test("STK-12 a shell's webpack function changes its build, though it copies our rules", async ({
  page,
  openPortal,
}) => {
  const site = await openPortal({
    files: {
      'mullion.config.mjs': `export default { webpack(config) {
        const copies = config.module.rules.map((rule) => ({ ...rule }));
        const rules = [{ test: /\\.svg$/, loader: './length-loader.cjs' }, ...copies];
        return { ...config, module: { ...config.module, rules } };
      } };`,
      'length-loader.cjs': lengthLoader,
      'src/a.svg': svg,
      'src/main.ts': `import { bootstrap } from '@mullion/host';
        import a from './a.svg';
        bootstrap({ shell: () => a });`,
    },
  });
  await page.goto(site.url);
  await expect(page.getByText(`length ${svg.length}`)).toBeVisible();
});

test("STK-12 a team's rule takes the place of ours, and leaves queries and url() as they are", async ({
  page,
  team,
  show,
}) => {
  await show(
    team('ruled', {
      files: {
        'mullion.config.mjs': adding(`
          { test: /\\.svg$/, exclude: /kept/, use: ['./length-loader.cjs'] },
          { test: /\\.scss$/, loader: './length-loader.cjs' },
          { test: /\\.css$/, oneOf: [{ include: /text/, type: 'asset/source' }] },
          { test: /\\.png$/, type: 'asset/resource' },
          { test: /sample\\.ts$/, type: 'asset/source' },
          { test: /\\.tsx$/, loader: './word-loader.cjs' },
          { test: /\\.txt$/, enforce: 'pre', loader: './word-loader.cjs' }`),
        'length-loader.cjs': lengthLoader,
        'word-loader.cjs': "module.exports = (text) => text.replace('BEFORE', 'after');",
        'src/a.svg': svg,
        'src/kept.svg': svg,
        'src/a.png': 'png',
        'src/a.txt': 'BEFORE',
        'src/a.scss': '$a: 1;',
        'src/text.css': 'a{}',
        'src/sample.ts': 'let a: 1;',
        'src/a.css': 'output { background: url(./a.svg); border-image: url(./a.png) }',
        'src/view.tsx': `import './a.css';
          import a from './a.svg'; import raw from './a.svg?raw'; import url from './a.svg?url'; import kept from './kept.svg';
          import scss from './a.scss'; import text from './text.css'; import sample from './sample.ts'; import txt from './a.txt';
          const made: string[] = [a, raw.slice(0, 4), url.slice(-4), new URL('./a.svg', import.meta.url).protocol, kept.slice(0, 10)];
          export const View = () => <output>{[...made, scss, text, sample, atob(txt.split(',')[1]), 'BEFORE'].join('|')}</output>;`,
      },
    }),
  );
  const output = page.getByRole('status');
  await expect(output).toHaveText(
    `length ${svg.length}|<svg|.svg|data:|data:image|length 6|a{}|let a: 1;|after|after`,
  );
  await expect(output).toHaveCSS('background-image', `url("data:image/svg+xml;base64,${btoa(svg)}")`);
  await expect(output).toHaveCSS('border-image-source', /assets\/\w+\.png/);
});

test('STK-13 JSON has named exports, for a project and for its packages', async ({ page, team, show }) => {
  const { warnings } = await show(
    team('data', {
      files: {
        'node_modules/kit/package.json': '{ "name": "kit", "version": "2.0.0", "type": "module" }',
        'node_modules/kit/index.js': "export { version } from './package.json';",
        'src/data.json': '{ "items": [1, 2], "a-b": 3, "deep": { "list": [4] } }',
        'src/plain.js': "export { items as plain } from './data.json';",
        'src/strict.mjs': "import { items } from './data.json'; export const strict = items;",
        'src/view.tsx': `import whole, { items, deep } from './data.json';
          import * as all from './data.json';
          import typed from './data.json' with { type: 'json' };
          import { version } from 'kit';
          import { plain } from './plain.js';
          import { strict } from './strict.mjs';
          export const View = () => <output>{[items.map(String), deep.list.length, deep.absent ?? 'none', whole['a-b'], all.items.slice(), typed.items, plain, strict, version].join('|')}</output>;`,
      },
    }),
  );
  await expect(page.getByRole('status')).toHaveText('1,2|1|none|3|1,2|1,2|1,2|1,2|2.0.0');
  expect(warnings).toBe('');
});
