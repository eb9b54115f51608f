import { join } from 'node:path';
import { buildSite } from '../../scripts/sites/build-site.js';
import { serveApplication } from '../../scripts/sites/serve-application.js';
import { expect, test as base } from '../support/index.ts';

export const test = base.extend({
  async portal({ tempDir, context, page }, provide) {
    const dir = join(tempDir, 'portal');
    await buildSite('portal', dir);
    const server = await serveApplication('portal', dir, { port: 0 });
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await provide({ dir, url: server.url });
    await Promise.all(context.pages().map((each) => each.close()));
    await server.close();
    expect(warnings).toEqual([]);
  },
});

export const named = (within, role, name) => within.getByRole(role, { name, exact: true });
export const heading = (page) => page.getByRole('heading', { level: 1 });
export const menu = (page) => page.getByRole('navigation').getByRole('link');
export const poll = (page) => page.evaluate(() => dispatchEvent(new Event('mullion:check')));

/** Types over what a field holds. */
export async function retype(field, text) {
  await field.selectText();
  await field.pressSequentially(text);
}

export async function signIn(page, user, password = 'harbour') {
  await retype(page.getByLabel('User name'), user);
  await retype(page.getByLabel('Password'), password);
  await page.keyboard.press('Enter');
}

/** Takes over the next save. A page reads an order at the same address, and at any moment. */
export function interceptSave(page, handle) {
  let isTaken = false;
  return page.route(/api\/orders\/\d+$/, (route) => {
    if (isTaken || route.request().method() !== 'PATCH') return route.fallback();
    isTaken = true;
    return handle(route);
  });
}

/** Keeps the next save from the server until the answer is called. */
export async function delaySave(page) {
  let proceed;
  const allowed = new Promise((resolve) => (proceed = resolve));
  await interceptSave(page, (route) => allowed.then(() => route.continue()));
  return proceed;
}
