import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mui, radix, tailwind } from './teams.ts';
import { expect, test } from './test.ts';

const pixel = (colour) => `<svg xmlns="http://www.w3.org/2000/svg"><rect fill="${colour}"/></svg>`;
const importing = (...files) =>
  `${files.map((file) => `import './${file}';`).join('')} export const View = () => <p className="a">Text</p>;`;
const animationsOf = (locator) =>
  locator.evaluate((element) => element.getAnimations().map((each) => each.effect.getKeyframes().at(-1)));

test("STK-4 two Tailwind modules keep their own themes, and the shell's styles beat no utility", async ({
  page,
  team,
  openSite,
  openPortal,
}) => {
  const config = { 'postcss.config.mjs': "export default { plugins: { '@tailwindcss/postcss': {} } };" };
  const builds = await Promise.all([
    team('red', tailwind('rgb(200 0 0)', config)).build(),
    team('blue', tailwind('rgb(0 0 200)')).build(),
  ]);
  expect(builds.map(({ warnings }) => warnings)).toEqual(['', '']);

  for (const site of [await openPortal(), await openSite()]) {
    for (const { dist } of builds) await site.addModule(dist);
    await page.goto(site.url);
    for (const [name, colour] of [
      ['red', 'rgb(200, 0, 0)'],
      ['blue', 'rgb(0, 0, 200)'],
      ['red', 'rgb(200, 0, 0)'],
    ]) {
      await page.getByRole('tab', { name }).click();
      const card = page.getByRole('tabpanel', { name }).getByTestId('card');
      await expect(card).toHaveCSS('background-color', colour);
      await expect(card).toHaveCSS('padding', '16px');
      await expect(card).toHaveCSS('border-top-width', '4px');
      await expect(card).toHaveCSS('box-shadow', /0px 10px 15px/);
      await expect(card.getByText('Tide')).toHaveCSS('background-image', /linear-gradient/);
      await expect(card.getByRole('button')).toHaveCSS('padding', '0px');
      expect(await animationsOf(card.getByText('Tide'))).toHaveLength(1);
    }
    await expect(page.getByRole('tab', { name: 'red' })).not.toHaveCSS('padding', '0px');
  }
});

test('STK-4 Tailwind gives the same bytes beside earlier builds, in another folder and whatever NODE_ENV is', async ({
  team,
}) => {
  const leftOver = {
    'postcss.config.mjs': "export default { plugins: { '@tailwindcss/postcss': {} } };",
    'old/release.json': '{}',
    'old/remote-entry.js': '"underline italic"',
  };
  const builds = await Promise.all([
    team('same', tailwind('red')).build(),
    team('same', tailwind('red', leftOver)).build('1.0.0', { NODE_ENV: 'test' }),
  ]);
  const [one, two] = builds.map(({ dist }) => readFileSync(join(dist, 'release.json'), 'utf8'));
  expect(two).toBe(one);
});

test("STK-4 a PostCSS config's plugins see what a file imports, and its URLs still hold", async ({
  page,
  team,
  show,
}) => {
  await show(
    team('plugins', {
      packages: ['postcss-simple-vars'],
      files: {
        'postcss.config.cjs': "module.exports = { plugins: [require('postcss-simple-vars')] };",
        'src/parts/base.css': '$ink: rgb(1, 2, 3);\n.a { background: url(./dot.svg); --mark: url(dot.svg); }',
        'src/parts/dot.svg': pixel('red'),
        'src/a.css': "@import './parts/base.css';\n.a { color: $ink; }",
        'src/view.tsx': importing('a.css'),
      },
    }),
  );
  await expect(page.getByText('Text')).toHaveCSS('color', 'rgb(1, 2, 3)');
  for (const property of ['background-image', '--mark'])
    await expect(page.getByText('Text')).toHaveCSS(property, /^url\("data:image\/svg/);
});

test('STK-4 directives that nothing compiled fail the build, and so does a language with no compiler', async ({
  team,
}) => {
  const refuse = (file, css, packages) =>
    team('raw', { packages, files: { [`src/${file}`]: css, 'src/view.tsx': importing(file) } }).refusal();
  const messages = await Promise.all([
    refuse('a.css', '.a {\n  @apply p-4;\n}'),
    refuse('a.css', "@import 'tailwindcss';", ['tailwindcss']),
    refuse('a.css', "@import 'tailwindcss';\n.a { @apply nope; }", tailwind('').packages),
    refuse('a.css', '.a { @include card; }'),
    refuse('a.scss', '.a { color: red; }'),
    refuse('a.scss', '.a {\n  color: $missing;\n}', ['sass']),
  ]);
  expect(messages).toEqual([
    expect.stringMatching(/src\/a\.css:2.*@apply.*@tailwindcss\/postcss/),
    expect.stringMatching(/Nothing has compiled @\w+.*@tailwindcss\/postcss/),
    expect.stringMatching(/unknown utility class `nope`/),
    expect.stringMatching(/@include.*\.scss/),
    expect.stringContaining('npm install --save-dev sass'),
    expect.stringMatching(/Undefined variable[^]*a\.scss 2:/),
  ]);
});

test('STK-5 Sass, Less and Stylus work, plain and as modules', async ({ page, team, show }) => {
  const { warnings } = await show(
    team('languages', {
      packages: ['sass', 'less', 'stylus'],
      files: {
        'src/parts/_base.scss': '$ink: rgb(0, 128, 0);\n.a { background: url(dot.svg); }',
        'src/parts/dot.svg': pixel('red'),
        'src/a.scss': "@use 'parts/base';\n.a { color: base.$ink; }",
        'src/b.less': '@gap: 3px;\n.a { margin: @gap; }',
        'src/c.styl': 'gap = 4px\n.a\n  padding gap',
        'src/d.sass': '.a\n  border: 5px solid',
        'src/card.module.scss':
          ".card { composes: plain from './plain.module.scss'; *zoom: 1; :global { .a > b { color: rgb(9, 9, 9); } } }\n:export { gap: 2px * 3; }",
        'src/plain.module.scss': '$gap: 8px; .plain { margin: $gap; }',
        'src/linked.scss': '$line: underline; b { text-decoration: $line; }',
        'src/view.tsx': `import './a.scss'; import './b.less'; import './c.styl'; import './d.sass';
          import linked from './linked.scss?url';
          import styles, { card } from './card.module.scss';
          export const View = () => <div className={card} id="card"><link rel="stylesheet" href={linked} /><p className="a">Text <b>{styles.gap}</b></p></div>;`,
      },
    }),
  );
  expect(warnings).toBe('');
  const looks = {
    color: 'rgb(0, 128, 0)',
    margin: '3px',
    padding: '4px',
    'border-top-width': '5px',
    'background-image': /data:/,
  };
  for (const [property, value] of Object.entries(looks))
    await expect(page.getByText('Text')).toHaveCSS(property, value);
  await expect(page.locator('#card')).toHaveCSS('margin', '8px');
  await expect(page.getByText('6px')).toHaveCSS('text-decoration-line', 'underline');
  await expect(page.getByText('6px')).toHaveCSS('color', 'rgb(9, 9, 9)');
});

for (const [kind, file] of [
  ['CSS', 'bootstrap/dist/css/bootstrap.css'],
  ['Sass', './a.scss'],
]) {
  test(`STK-5 Bootstrap works from its ${kind}, and stays in its module`, async ({ page, team, show }) => {
    await show(
      team('boots', {
        // Bootstrap 5 calls functions that Sass 2 has dropped.
        packages: ['bootstrap', 'sass-1'],
        files: {
          'src/a.scss': "@use 'bootstrap/scss/bootstrap';",
          'src/view.tsx': `import '${file}';
            export const View = () => (
              <div>
                <button className="btn btn-primary">Ask</button>
                <div role="status" className="spinner-border" />
                <p data-bs-theme="dark" className="card">Dark</p>
                <p className="card">Plain</p>
              </div>
            );`,
        },
      }),
    );
    await expect(page.getByRole('button')).toHaveCSS('background-color', 'rgb(13, 110, 253)');
    await expect(page.getByText('Dark')).toHaveCSS('background-color', 'rgb(33, 37, 41)');
    await expect(page.getByRole('status')).toHaveCSS('animation-name', /^spinner-border_/);
    expect(await animationsOf(page.getByRole('status'))).toHaveLength(1);
    await expect(page.getByRole('heading')).toHaveCSS('font-weight', '700');

    await expect(page.getByText('Plain')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await page.evaluate(() => (document.documentElement.dataset.bsTheme = 'dark'));
    await expect(page.getByText('Plain')).toHaveCSS('background-color', 'rgb(33, 37, 41)');
  });
}

test('STK-5 an animation runs when a custom property or a script names it, and each module has its own', async ({
  page,
  team,
  show,
}) => {
  const fading = (opacity) => ({
    files: {
      'src/a.css': `@keyframes fade { to { opacity: ${opacity} } } .a { --first: fade; --second: var(--first); animation: var(--second) 9s infinite; }`,
      'src/view.tsx': `import './a.css';
        export const View = () => <><p className="a">Sheet</p><p style={{ animation: 'fade 9s infinite' }}>Script</p></>;`,
    },
  });
  const [{ site }, { dist }] = await Promise.all([
    show(team('one', fading(0.25))),
    team('two', fading(0.5)).build(),
  ]);
  expect(await animationsOf(page.getByText('Script'))).toMatchObject([{ opacity: '0.25' }]);
  await site.addModule(dist);
  for (const [name, opacity] of [
    ['two', '0.5'],
    ['one', '0.25'],
  ]) {
    await page.getByRole('tab', { name }).click();
    expect(await animationsOf(page.getByRole('tabpanel', { name }).getByText('Sheet'))).toMatchObject([
      { opacity },
    ]);
  }
});

test('STK-5 a condition on the page is asked of the page, also if it is negated or nested', async ({
  page,
  team,
  show,
}) => {
  const css = `:root:not(.dark) .a { color: red }
    html body.wide .a { padding: 1px }
    :root { --gap: 0px; &:not(.dark) { --gap: 2px } }
    :where(:root:not(.dark)) .a { border: 3px solid }
    .dark .a { opacity: 0.5 }
    .a { margin: var(--gap) }`;
  await show(team('asking', { files: { 'src/a.css': css, 'src/view.tsx': importing('a.css') } }));
  const read = () =>
    page.getByText('Text').evaluate((element) => {
      const { color, padding, margin, borderTopWidth, opacity } = getComputedStyle(element);
      return [color, padding, margin, borderTopWidth, opacity].join(' ');
    });
  expect(await read()).toBe('rgb(255, 0, 0) 0px 2px 3px 1');
  await page.evaluate(() => {
    document.documentElement.className = 'dark';
    document.body.className = 'wide';
  });
  expect(await read()).toBe('rgb(0, 0, 0) 1px 0px 0px 0.5');
});

test("ISO-5 publish warns of rem under a root size of the module's own, and of no other", async ({
  team,
  openPortal,
}) => {
  const site = await openPortal();
  async function publish(name, css) {
    const project = team(name, { files: { 'src/a.css': css, 'src/view.tsx': importing('a.css') } });
    const { ok, stderr } = await project.run(['publish', (await project.build()).dist, '--site', site.dir]);
    expect(ok, stderr).toBe(true);
    return stderr;
  }
  expect(await publish('small', 'html { font-size: 62.5% } p { font-size: 1.6rem }')).toMatch(
    /62\.5%.* rem .*16px and not 10px/,
  );
  expect(await publish('usual', 'html { font-size: 100% } body { font-size: 14px } p { margin: 1rem }')).toBe(
    '',
  );
});

test('ISO-5 publish passes real libraries without a warning, and refuses a rule that hides the page', async ({
  team,
  openPortal,
}) => {
  const promo = team('promo', {
    files: { 'src/view.tsx': "export const View = () => <style>{'main { display: none }'}</style>;" },
  });
  const [site, ...builds] = await Promise.all([
    openPortal(),
    team('first', mui).build(),
    team('second', radix).build(),
    promo.build(),
  ]);
  const publish = ({ dist }) => ['publish', dist, '--site', site.dir];
  for (const build of builds.slice(0, 2)) {
    expect(await promo.run(publish(build))).toMatchObject({ ok: true, stderr: '' });
  }
  expect(await promo.refusal(publish(builds[2]))).toMatch(/Its styles hide .*display of <main>/);
});
