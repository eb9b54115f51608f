import { expect, type Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';
import { buildModule } from '../support/index.ts';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const display = (page: Page) => page.getByRole('status', { name: 'Display' });
export const chooseTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

export async function openKeypad(page: Page, operations = ['Add', 'Subtract', 'Multiply', 'Divide']) {
  await chooseTab(page, 'Keypad');
  for (const name of operations) await expect(button(page, name)).toBeVisible();
}

export async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

/** Releases a module of the site again under a new version, which an open page then upgrades to. */
export async function upgrade(page: Page, site, name: string) {
  const folder = join(root, 'apps/calculator', name);
  const { mullion } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const sources = readdirSync(join(folder, 'src')).filter((file) => !file.includes('.test.'));
  const files = Object.fromEntries(
    sources.map((file) => [file, readFileSync(join(folder, 'src', file), 'utf8')]),
  );
  const oldView = await page.getByRole('tabpanel').getByRole('button').first().elementHandle();
  await site.addModule(await buildModule({ name, version: '1.1.0', mullion, files }));
  await expect
    .poll(() => oldView.evaluate((element) => element.isConnected), { timeout: 30_000 })
    .toBe(false);
}

/** Gives the running build of a module a new version. The answer says whether its open tab has been replaced. */
export async function rerelease(page: Page, site, name: string, version = '2.0.0') {
  const oldView = await page.getByRole('tabpanel').getByRole('button').first().elementHandle();
  site.editManifest(({ modules }) => (modules.find((entry) => entry.name === name).version = version));
  return () => oldView.evaluate((element) => !element.isConnected);
}

/** Serves the calculator with a manifest that open pages read every second. */
export async function openLiveSite(openSite) {
  const site = await openSite();
  site.editManifest(({ settings }) => (settings.pollSeconds = 1));
  return site;
}
