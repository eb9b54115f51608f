import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { root } from '../../scripts/workspace/root.js';
import { buildModule, expect, expectAccessible, test } from '../support/index.ts';

const entries = [
  ['Show Interaction Triggers and Commands', 'Module 1, first view'],
  ['Show Event Aggregation (EA) Classes', 'Module 1, second view'],
  ['Show EA Publications and Subscriptions', 'Module 2'],
  ['Show Region Navigation', 'Module 3'],
  ['Show Module Discovery', 'Module 4'],
];

/** Keeps a module's files from the page until the function that it returns is called. */
function holdBack(site, module) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  site.misbehave(`/${module}/`, (_request, _response, serve) => released.then(serve));
  return release;
}

test('task buttons keep their order and switch three regions', async ({ page, openSite }) => {
  const site = await openSite('view-switcher');
  const buttons = page.getByRole('navigation').getByRole('button');
  const pressed = page.getByRole('button', { pressed: true });
  const tab = page.getByRole('tab');

  await test.step('hints decide the order, not arrival or the manifest', async () => {
    site.editManifest(({ modules }) => modules.reverse());
    const release = holdBack(site, 'module-a');
    await page.goto(site.url, { waitUntil: 'commit' });
    await expect(buttons).toHaveText(['Module B', 'Menu']);
    release();
    await expect(buttons).toHaveText(['Module A', 'Module B', 'Menu']);
    await expect(pressed).toHaveCount(0);
  });

  async function visit(name) {
    await buttons.getByText(name).click();
    await expect(tab).toHaveText([name]);
    await expect(page.getByRole('heading', { level: 2 })).toHaveText([
      `${name} Navigator`,
      `${name} Workspace`,
    ]);
    await expect(pressed).toHaveText([name]);
  }

  await test.step('a return makes a new tab, but no new button', async () => {
    const firstButtons = await buttons.elementHandles();
    await visit('Module A');
    await page.getByRole('button', { name: 'Add one' }).click();
    await visit('Module A');
    await expect(page.getByRole('tabpanel')).toContainText('Tab instance 1');
    await visit('Module B');
    await page.getByLabel('Notes').fill('two words');
    await expect(page.getByText('Words so far: 2')).toBeVisible();
    await visit('Module A');
    await expect(page.getByRole('tabpanel')).toContainText('Tab instance 2');
    await expect(page.getByLabel('Count')).toHaveText('1');
    for (const button of firstButtons) expect(await button.evaluate((node) => node.isConnected)).toBe(true);
    await expectAccessible(page);
  });

  await test.step("the logo is the calculator's own release", async () => {
    await expect(page.getByRole('img', { name: 'Company logo' })).toBeVisible();
    const { modules } = JSON.parse(readFileSync(join(site.dir, 'manifest.json'), 'utf8'));
    const { entry } = modules.find(({ name }) => name === 'company-logo');
    const original = await buildCached(join(root, 'apps/calculator/company-logo'));
    expect(readFileSync(join(site.dir, entry))).toEqual(readFileSync(join(original, 'remote-entry.js')));
  });
});

test('each entry of the list shows one view, through one subscriber', async ({ page, openSite }) => {
  const site = await openSite('view-switcher');
  const probe = 'export const probe = { activate(context) { window.probe = context; } };';
  await site.addModule(await buildModule({ name: 'probe', files: { 'module.ts': probe } }));
  const view = page.getByRole('article').locator('small');
  const choose = (name) => page.getByRole('option', { name }).click();
  const open = (name) => page.getByRole('button', { name }).click();
  await page.setViewportSize({ width: 320, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });

  await test.step('a receiver that arrives late still hears the choice', async () => {
    const release = holdBack(site, 'module-4');
    await page.goto(site.url, { waitUntil: 'commit' });
    await open('Menu');
    await expect(page.getByRole('option')).toHaveText(entries.map(([entry]) => entry));
    await choose('Show Module Discovery');
    release();
    await expect(view).toHaveText(['Module 4']);
  });

  await test.step('each view shows alone, and is kept', async () => {
    const kept = await view.elementHandle();
    for (const [entry, owner] of entries) {
      await choose(entry);
      await expect(view).toHaveText([owner]);
    }
    expect(await kept.isVisible()).toBe(true);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await expectAccessible(page);
  });

  await test.step('unknown text runs no subscriber, and known text one', async () => {
    await page.evaluate(() => {
      window.targets = [];
      const { navigation } = window.probe.regions.get('ViewsRegion');
      navigation.subscribe(
        ({ type, request }) => type !== 'navigating' && window.targets.push(request.target),
      );
      window.probe.events.publish({ id: 'view-switcher/ShowViewEvent' }, 'Show Region');
    });
    await expect(view).toHaveText(['Module 4']);
    await choose('Show EA Publications and Subscriptions');
    await expect(view).toHaveText(['Module 2']);
    expect(await page.evaluate(() => window.targets)).toEqual(['subscriptions']);
  });

  await test.step('the choice outlasts a visit to another task', async () => {
    await open('Module A');
    await expect(view).toHaveCount(0);
    await open('Menu');
    await expect(view).toHaveText(['Module 2']);
    await open('Next entry');
    await expect(view).toHaveText(['Module 3']);
  });
});
