import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCliAssets } from '../../scripts/sites/build-cli-assets.js';
import { root } from '../../scripts/workspace/root.js';
import { dev, problems, streamCut } from '../support/run-dev.ts';
import { antd, mantine, mui, radix } from './teams.ts';
import { expect, test } from './test.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function closeDialog(page) {
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
}

const libraries = {
  mui: {
    team: mui,
    async check(page) {
      await expect(button(page, 'Ask')).toHaveCSS('background-color', 'rgb(25, 118, 210)');
      await expect(page.getByLabel('Berth')).toHaveJSProperty('offsetHeight', 40);
      await button(page, 'Ask').click();
      await expect(page.getByRole('dialog', { name: 'Question' })).toBeVisible();
      await expect(page.locator('.MuiDialog-root')).toHaveCSS('position', 'fixed');
      await closeDialog(page);
      await button(page, 'More').click();
      await expect(page.locator('.MuiMenu-paper')).toHaveCSS('position', 'absolute');
      await page.keyboard.press('Escape');
      await expect(page.locator('.MuiMenu-paper')).toHaveCount(0);
    },
  },
  antd: {
    team: antd,
    async check(page) {
      await expect(button(page, 'Ask')).toHaveCSS('background-color', 'rgb(22, 119, 255)');
      await expect(button(page, 'Ask')).toHaveCSS('height', '32px');
      await button(page, 'Ask').click();
      await expect(page.locator('.ant-modal-wrap')).toHaveCSS('position', 'fixed');
      await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
      await expect(page.getByRole('dialog')).toBeHidden();
      await button(page, 'More').click();
      await expect(page.locator('.ant-message').last()).toHaveCSS('position', 'fixed');
    },
  },
  radix: {
    team: radix,
    async check(page) {
      await expect(button(page, 'Ask')).toHaveCSS('color', 'rgb(120, 0, 60)');
      await expect(button(page, 'Ask')).toHaveCSS('padding', '3px');
      await button(page, 'Ask').click();
      await expect(page.getByRole('dialog', { name: 'Question' })).toHaveCSS('position', 'fixed');
      await expect(page.locator('body')).toHaveCSS('overflow', 'hidden');
      await closeDialog(page);
      await page.getByRole('combobox', { name: 'Pier' }).click();
      await expect(page.getByRole('listbox')).toHaveCSS('background-color', 'rgb(255, 250, 200)');
      await page.keyboard.press('Escape');
    },
  },
};

for (const [name, { team: sources, check }] of Object.entries(libraries)) {
  test(`STK-1 ${name} is styled in the calculator and a created shell, through a refused release, an upgrade and a rollback`, async ({
    page,
    team,
    openSite,
    openPortal,
    allowErrors,
  }) => {
    test.slow();
    allowErrors('Out of order');
    const marked = sources.files['src/view.tsx'].replace('<div>', '<div><Mark />').concat(`
      function Mark() {
        const { version } = useModuleContext();
        const [isLate, setLate] = React.useState(false);
        React.useEffect(() => setLate(true), []);
        if (isLate && version === '2.0.0') throw new Error('Out of order');
        return <p>Release {version}</p>;
      }
      import * as React from 'react';
      import { useModuleContext } from '@mullion/infrastructure/react';`);
    const project = team(name, { ...sources, files: { ...sources.files, 'src/view.tsx': marked } });
    const [portal, calculator, { dist }] = await Promise.all([openPortal(), openSite(), project.build()]);

    await calculator.addModule(dist);
    await page.goto(calculator.url);
    await page.getByRole('tab', { name }).click();
    await check(page);

    expect(await project.run(['publish', dist, '--site', portal.dir])).toMatchObject({
      ok: true,
      stderr: '',
    });
    await page.goto(portal.url);
    await expect(page.getByText('Release 1.0.0')).toBeVisible();
    // The same script under another address is evaluated afresh, as another build would be.
    const list = (version) =>
      portal.editManifest(({ modules: [entry] }) =>
        Object.assign(entry, { version, entry: `modules/${name}/1.0.0/remote-entry.js?${version}` }),
      );
    const refused = page.waitForEvent('console', (message) => message.text().includes('Out of order'));
    list('2.0.0');
    await refused;
    for (const version of ['1.0.0', '3.0.0', '1.0.0']) {
      if (version === '3.0.0' || (await page.getByText('Release 3.0.0').isVisible())) list(version);
      await expect(page.getByText(`Release ${version}`)).toBeVisible();
      await expect(button(page, 'Ask')).not.toHaveCSS('color', 'rgb(0, 0, 0)');
    }
    await check(page);
  });
}

test('STK-1 STK-9 MUI is styled in the harness', async ({ page, team, start, allowErrors }) => {
  allowErrors(streamCut);
  await page.goto((await start(dev(), team('mui', mui).folder)).url);
  await libraries.mui.check(page);
  await expect(problems(page)).toBeHidden();
});

test("STK-1 a theme made at run time wins over the library's imported CSS, which stays in its module", async ({
  page,
  team,
  show,
}) => {
  const { site } = await show(team('mantine', mantine));
  await expect(button(page, 'Ask')).toHaveCSS('background-color', 'rgb(190, 75, 219)');
  await expect(button(page, 'Ask')).toHaveCSS('border-radius', '13px');
  await expect(page.getByRole('heading')).toHaveCSS('box-sizing', 'content-box');
  await expect(page.locator('body')).toHaveCSS('padding', '16px');
  await expect(page.locator('#paper')).toHaveCSS('background-color', 'rgb(255, 255, 255)');

  const countSheets = () =>
    page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length);
  const withModule = await countSheets();
  await page.evaluate(() => document.documentElement.setAttribute('data-mantine-color-scheme', 'dark'));
  await expect(page.locator('#paper')).toHaveCSS('background-color', 'rgb(36, 36, 36)');

  site.editManifest((manifest) => (manifest.modules = []));
  await expect(page.locator('#paper')).toHaveCount(0);
  expect(await countSheets()).toBeLessThan(withModule - 1);
});

test("STK-1 a module's imported CSS stops at a nested module's view, also beside styles made at run time", async ({
  page,
  team,
  show,
}) => {
  const outer = team('outer', {
    files: {
      'src/a.css':
        'p { color: red; &::before { content: "a,b"; } } p::after, a[title=","] { content: "!"; } :root { --own: 1; --theme: 1; }',
      'src/view.tsx': `import './a.css';
        export const View = () => (
          <div>
            <style>{':root { --theme: 2 }'}</style>
            <p>Outer</p>
            <div data-mullion-module="inner"><p>Inner</p><div data-mullion-module="outer"><p>Again</p></div></div>
          </div>
        );`,
    },
  });
  await show(outer);
  await expect(page.getByText('Outer', { exact: true }).last()).toHaveCSS('--theme', '2');
  const looks = await page
    .locator('p')
    .evaluateAll((all) =>
      all.map((each) =>
        [
          getComputedStyle(each).color,
          ...['::before', '::after'].map((part) => getComputedStyle(each, part).content),
        ].join(' '),
      ),
    );
  expect(looks).toEqual(['rgb(255, 0, 0) "a,b" "!"', 'rgb(0, 0, 0) none none', 'rgb(255, 0, 0) "a,b" "!"']);
});

test('STK-1 no shell of ours allows inline scripts or eval, and one with no csp stays strict', async ({
  openSite,
  openPortal,
}) => {
  await buildCliAssets(['harness']);
  const policyIn = (folder) =>
    /Policy" content="([^"]*)/.exec(readFileSync(join(folder, 'index.html'), 'utf8'))[1];
  const open = [(await openPortal()).dir, (await openSite()).dir, join(root, 'packages/cli/assets/harness')];
  for (const policy of open.map(policyIn)) {
    expect(policy).toMatch(/script-src 'self' ('sha256-\S+' )+'wasm-unsafe-eval';/);
    expect(policy).toContain("style-src 'self' 'unsafe-inline';");
    expect(policy).toMatch(/img-src [^;]* https:/);
  }
  expect(policyIn((await openPortal({ mullion: { csp: undefined } })).dir)).not.toMatch(
    /unsafe|img-src [^;]* https:/,
  );
});
