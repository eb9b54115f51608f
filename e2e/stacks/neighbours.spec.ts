import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { dev, streamCut } from '../support/run-dev.ts';
import { expect, test } from './test.ts';

const popUps = (imports, files = {}, packages = []) => ({
  packages: ['tippy.js', 'flatpickr', ...packages],
  files: {
    ...files,
    'src/view.tsx': `import tippy from 'tippy.js'; import flatpickr from 'flatpickr'; ${imports}
      import { useEffect, useRef } from 'react';
      export function View() {
        const [help, day] = [useRef(null), useRef(null)];
        useEffect(() => {
          const made = [tippy(help.current, { content: 'A hint' }), flatpickr(day.current)];
          return () => made.forEach((one) => one.destroy());
        }, []);
        return <div><button ref={help} className="own">Help</button><input ref={day} aria-label="Day" /></div>;
      }`,
  },
});
const own = '.own, .tippy-content { color: rgb(1, 2, 3) }';

for (const [how, project] of Object.entries({
  'a script': popUps(
    "import 'tippy.js/dist/tippy.css'; import 'flatpickr/dist/flatpickr.css'; import './a.css';",
    { 'src/a.css': own },
  ),
  '@import': popUps("import './a.css';", {
    'src/a.css': `@import 'tippy.js/dist/tippy.css'; @import 'flatpickr/dist/flatpickr.css'; ${own}`,
  }),
  Sass: popUps(
    "import './a.scss';",
    { 'src/a.scss': `@use 'tippy.js/dist/tippy'; @use 'flatpickr/dist/flatpickr'; ${own}` },
    ['sass'],
  ),
})) {
  test(`ISO-3 a package's CSS reaches its pop-ups in body, if ${how} imports it`, async ({
    page,
    team,
    show,
  }) => {
    await show(team('trips', project));
    await page.getByRole('button', { name: 'Help' }).hover();
    await expect(page.locator('.tippy-box')).toHaveCSS('background-color', 'rgb(51, 51, 51)');
    await expect(page.locator('.tippy-content')).toHaveCSS('color', 'rgb(255, 255, 255)');
    await expect(page.getByRole('button', { name: 'Help' })).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(page.locator('.flatpickr-calendar')).toBeHidden();
    await page.getByLabel('Day', { exact: true }).click();
    await expect(page.locator('.flatpickr-calendar')).toHaveCSS('animation-name', /^fpFadeInDown_/);
  });
}

test("ISO-3 a linked package's CSS reaches neither the page, the shell, its portals nor another view, and goes with its module", async ({
  page,
  team,
  openPortal,
}) => {
  const kit = team('kit', {
    files: {
      '../ui/package.json': '{ "name": "kit", "version": "1.0.0" }',
      '../ui/kit.css':
        '/*! MIT */ :root { --ink: rgb(1, 2, 3) } html, body, h1, .kit, .shell-title { color: var(--ink); order: 7 }',
      'src/view.tsx': `import 'kit/kit.css';
        document.body.insertAdjacentHTML('beforeend', '<p class="kit">Pop-up</p>');
        export const View = () => <p className="kit">Own</p>;`,
    },
  });
  symlinkSync(join(kit.folder, '../ui'), join(kit.folder, 'node_modules/kit'), 'junction');
  const other = team('other', {
    files: { 'src/view.tsx': 'export const View = () => <p className="kit">Theirs</p>;' },
  });
  const html =
    '<!doctype html><html lang="en" class="kit"><head></head><body class="kit"><div id="root"></div><footer class="kit"></footer></body></html>';
  const shell = `import { defineRegion } from '@mullion/infrastructure';
    import { Region } from '@mullion/infrastructure/react';
    import { useState } from 'react'; import { createPortal } from 'react-dom';
    export const mainRegion = defineRegion('MathRegion');
    export function Shell() {
      const [box, setBox] = useState();
      return <main>
        <h1 className="shell-title">Portal</h1>
        <button onClick={() => setBox(document.body.appendChild(document.createElement('div')))}>Account</button>
        {box && [document.body, box].map((target, at) => createPortal(<p className="kit">Menu {at}</p>, target, at))}
        <Region name={mainRegion} kind="tabs" label="Modules" />
      </main>;
    }`;
  const [site, first, second] = await Promise.all([
    openPortal({ files: { 'src/index.html': html, 'src/shell.tsx': shell } }),
    kit.build(),
    other.build(),
  ]);
  await site.addModule(second.dist);
  expect(await kit.run(['publish', first.dist, '--site', site.dir])).toMatchObject({ ok: true, stderr: '' });
  await page.goto(site.url);
  await page.getByRole('tab', { name: 'kit' }).click();
  await page.getByRole('tab', { name: 'other' }).click();
  for (const text of ['Own', 'Pop-up']) await expect(page.getByText(text)).toHaveCSS('color', 'rgb(1, 2, 3)');
  await page.getByRole('button', { name: 'Account' }).click();
  for (const selector of ['html', 'body', 'h1', 'footer', 'text=Theirs', 'text=Menu 0', 'text=Menu 1'])
    await expect(page.locator(selector)).toHaveCSS('order', '0');
  await expect(page.locator('h1')).toHaveCSS('--ink', '');

  expect(await kit.run(['remove', 'kit', '--site', site.dir])).toMatchObject({ ok: true });
  await expect(page.getByText('Pop-up')).toHaveCSS('order', '0');
});

const iconfont = (size) =>
  `@font-face { font-family: iconfont; src: local('DejaVu Sans'), local('Liberation Sans'), local('Arial'); size-adjust: ${size} }`;
const namesake = (size, colour) => ({
  packages: ['styled-components'],
  files: {
    'src/font.css': iconfont(size),
    'src/icons.css': '.icon { font: normal 20px iconfont }',
    'src/logo.svg': `<svg xmlns="http://www.w3.org/2000/svg"><linearGradient id="a"><stop stop-color="${colour}"/></linearGradient><rect fill="url(#a)"/></svg>`,
    'src/view.tsx': `import './font.css'; import './icons.css'; import Logo from './logo.svg?react';
      import { styled } from 'styled-components';
      const Word = styled.b\`color: ${colour};\`;
      export const View = () => <><i className="icon">MMMM</i><Logo /><Word style={{ fontFamily: 'iconfont' }}>Word</Word><input id="email" aria-label="Email" /></>;`,
  },
});

test('ISO-4 a font, an id in an SVG and a styled class stay their own, and the logger names a shared id', async ({
  page,
  team,
  show,
  allowErrors,
}) => {
  allowErrors(/The id 'email'/);
  const warnings = [];
  page.on('console', (message) => message.text().includes('The id') && warnings.push(message.text()));
  const [{ site }, { dist, warnings: ofBuild }] = await Promise.all([
    show(team('orders', namesake('100%', 'red'))),
    team('stock', namesake('300%', 'blue')).build(),
  ]);
  expect(ofBuild).toMatch(/view\.tsx names the font 'iconfont'/);
  await site.addModule(dist);
  async function read(name) {
    await page.getByRole('tab', { name }).click();
    await expect(page.getByRole('tabpanel', { name }).getByText('Word')).toBeVisible();
    return page.getByRole('tabpanel', { name }).evaluate(async (panel) => {
      await Promise.all([...document.fonts].map((font) => font.load()));
      const gradient = document.querySelector(panel.querySelector('rect').getAttribute('fill').slice(4, -1));
      return {
        width: panel.querySelector('i').offsetWidth,
        colour: gradient.firstChild.getAttribute('stop-color'),
        className: panel.querySelector('b').classList[0],
      };
    });
  }
  const [stock, orders] = [await read('stock'), await read('orders')];
  expect(stock.width / orders.width).toBeCloseTo(3, 0);
  await page.addStyleTag({
    content: `${iconfont('200%')} h1 { font: 20px iconfont !important; width: fit-content }`,
  });
  const inShell = await page.locator('h1').evaluate(async (title) => {
    title.textContent = 'MMMM';
    await document.fonts.load('20px iconfont');
    return title.offsetWidth;
  });
  expect(inShell / orders.width).toBeCloseTo(2, 0);
  expect([orders.colour, stock.colour]).toEqual(['red', 'blue']);
  expect(stock.className).not.toBe(orders.className);
  await expect
    .poll(() => warnings)
    .toEqual([expect.stringContaining("The id 'email' is used by 'orders' and 'stock'")]);
});

test('ISO-4 dev names an id that two modules use', async ({ page, team, openPortal, start, allowErrors }) => {
  allowErrors(streamCut, /The id 'email'/);
  const field = {
    files: { 'src/view.tsx': 'export const View = () => <input id="email" aria-label="Email" />;' },
  };
  const [site, { dist }] = await Promise.all([openPortal(), team('orders', field).build()]);
  await site.addModule(dist);
  const { url, log } = await start(dev('--site', site.dir), team('stock', field).folder);
  await page.goto(url);
  for (const name of ['orders', 'stock']) {
    await page.getByRole('tab', { name }).click();
    await expect(page.getByRole('tabpanel', { name }).getByLabel('Email')).toBeVisible();
  }
  await expect.poll(log).toContain("The id 'email' is used by 'orders' and 'stock'");
});
