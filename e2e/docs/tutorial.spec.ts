import { readFileSync } from 'node:fs';
import { button, display, openKeypad } from '../calculator/calculator-page.ts';
import { buildModule, expect, test } from '../support/index.ts';

const tutorial = readFileSync(new URL('../../docs/getting-started/tutorial.md', import.meta.url), 'utf8');
const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
const block = (language, page = tutorial) =>
  new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'ms').exec(page)[1];

test("the tutorial's code gives the keypad a Remainder key", async ({ page, openSite }) => {
  const { version, mullion } = JSON.parse(block('json'));
  const site = await openSite();
  await site.addModule(
    await buildModule({ name: mullion.name, version, mullion, files: { 'module.ts': block('ts') } }),
  );
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(site.url);
  await expect(button(page, 'Calculate')).toBeVisible();
  expect(site.requests.join()).not.toContain('remainder');

  await openKeypad(page);
  for (const name of ['1', '7', 'Remainder', '5', '=']) await button(page, name).click();
  await expect(display(page)).toHaveText('2');
  await page.keyboard.type('%0=');
  await expect(display(page)).toHaveText('Cannot divide by zero');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("the README's module gives the calculator a tab", async ({ page, openSite }) => {
  // What `mullion create greeting` declares.
  const mullion = {
    name: 'greeting',
    load: 'on-demand',
    views: [{ region: 'MathRegion', id: 'greeting', title: 'greeting', order: 100 }],
  };
  const site = await openSite();
  await site.addModule(
    await buildModule({
      name: 'greeting',
      version: '1.0.0',
      mullion,
      files: { 'module.tsx': block('tsx', readme) },
    }),
  );
  await page.goto(site.url);
  await page.getByRole('tab', { name: 'greeting' }).click();
  await expect(page.getByText('Hello from another team')).toBeVisible();
});
