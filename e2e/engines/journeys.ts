import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { reasonToSkip } from '../../scripts/checks/programs.js';
import { buildProbe } from '../faults/build-probe.ts';
import { buildRemote } from '../remotes/build-remote.ts';
import { widget } from '../remotes/projects.ts';
import { expect } from '../support/index.ts';
import type { Misbehaviour } from '../support/start-server.ts';
import { buildFirst, buildOpenShell, buildSecond } from './builds.ts';
import { exhaustHistory } from './in-page.ts';
import { test, type Engine } from './test.ts';

const answer =
  (body: string, type: string): Misbehaviour =>
  (_, response) =>
    response.writeHead(200, { 'Content-Type': type }).end(body);
const tampered = answer('window.problems.push("A tampered script ran.")', 'text/javascript');

/** The same for every engine. */
export function defineJourneys(engine: Engine): void {
  test.skip(Boolean(reasonToSkip(engine)), reasonToSkip(engine));
  // One worker runs them all, so the browser starts once.
  test.describe.configure({ mode: 'default', timeout: 240_000 });

  test('the calculator calculates on three tabs, the address follows, and History outlasts a reload', async ({
    user,
    serve,
  }) => {
    const site = await serve();
    await user.visit(site.url);
    await user.click('Integer One');
    await user.run(exhaustHistory);
    await user.type('12');
    await user.press('Tab');
    await user.type('30');
    await user.press('Enter');
    await user.sees('12 + 30 = 42');

    await user.click('Keypad', '6', 'Multiply');
    await user.type('7=');
    await user.sees('6 × 7 = 42');

    await user.click('Scientific', 'Expression');
    await user.type('1+9');
    await user.press('ArrowLeft');
    await user.click('Square root', '4');
    await user.hasCaret('1+√(4|9');
    await user.press('Enter');

    await user.click('History');
    await user.sees('√(49', 'li');
    await user.isAt(`${site.url}#tab=history`);
    await user.reload();
    for (const formula of ['12 + 30 = 42', '6 × 7 = 42', '= 8']) await user.sees(formula, 'li');
  });

  test("F-14 a module's styles reach its own view and no other", async ({ user, serve }) => {
    const site = await serve();
    await site.addModule(await buildFirst());
    await user.visit(site.url);
    await user.sees('Chunk 1.0.0');
    expect(await user.styleOf('[name=note]', 'font-size')).toBe('11px');
    expect(await user.styleOf('em', 'font-size')).toBe('11px');
    expect(await user.styleOf('[name=note]', 'padding')).toBe('7px 7px 7px 1px');
    expect(await user.styleOf('main', 'outline-offset')).toBe('0px');
    await user.run(() => {
      const guest = '<div data-mullion-module="guest"><input name="guest"></div>';
      document.querySelector('em')?.insertAdjacentHTML('afterend', guest);
    });
    expect(await user.styleOf('[name=guest]', 'font-size')).toMatch(/^(?!11px)\d/);
    await user.click('Add Two Integers', 'Integer One');
    expect(await user.styleOf('#add-one', 'font-size')).toMatch(/^(?!11px)\d/);
  });

  test('F-21 an upgrade keeps the focus and the caret of a user who types', async ({ user, serve }) => {
    const site = await serve();
    await site.addModule(await buildFirst());
    await user.visit(site.url);
    await user.click('Note');
    await user.type('ad');
    await user.press('ArrowLeft');
    await site.addModule(await buildSecond());
    await user.checkForReleases();
    await user.type('b');
    await user.sees('Chunk 2.0.0');
    await user.type('c');
    await user.hasCaret('abc|d');
    expect(await user.styleOf('[name=note]', 'font-size')).toBe('22px');
  });

  test('an upgrade waits for a draft that it would lose', async ({ user, serve }) => {
    const site = await serve({ shell: await buildOpenShell(), modules: [await buildFirst()] });
    await user.visit(site.url);
    await user.click('Draft');
    await user.type('ab');
    await site.addModule(await buildSecond());
    await user.checkForReleases();
    await user
      .watch('what waits', () => user.run(() => window.host.context.modules.get('probe')?.waiting))
      .toMatchObject({ version: '2.0.0', reason: 'work' });
    await user.hasCaret('ab|');
    await user.press('Backspace', 'Backspace');
    await user.sees('Chunk 2.0.0');
  });

  test('F-4 a release that is tampered with or throws is refused, and the running one stays', async ({
    user,
    serve,
  }) => {
    const site = await serve();
    await site.addModule(await buildFirst());
    await user.visit(site.url);
    await user.sees('Chunk 1.0.0');
    await user.click('Note');
    await user.type('a');
    // Both from the start, or the offline store would take the sound chunk while the entry is tried.
    const undos = ['remote-entry', 'chunk'].map((file) => site.misbehave(`probe/2.0.0/${file}`, tampered));
    for (const [index, undo] of undos.entries()) {
      await site.addModule(await buildSecond(), { version: `9.0.${index}` });
      await user.checkForReleases();
      await user.meets(new RegExp(`^probe 9.0.${index} INTEGRITY_MISMATCH`));
      undo();
    }
    await site.addModule(await buildProbe({ version: '3.0.0', evaluate: 'throw new Error("No.");' }));
    await user.checkForReleases();
    await user.meets(/^probe 3.0.0 .*No\./);
    await user.type('b');
    await user.hasCaret('ab|');
    await user.sees('Chunk 1.0.0');

    await site.addModule(await buildSecond());
    await user.checkForReleases();
    await user.sees('Chunk 2.0.0');
  });

  test('F-4 a tampered script that the page preloads does not run, and Retry fetches it again', async ({
    user,
    serve,
  }) => {
    const site = await serve();
    const undo = site.misbehave(/modules\/math\/.*remote-entry/, tampered);
    await user.visit(site.url);
    await user.meets(/^math \S+ INTEGRITY_MISMATCH/);
    undo();
    await user.click('Retry', 'Integer One');
  });

  test("the portal's routers share Back, and a guard holds it", async ({ user, portalUrl }) => {
    await user.visit(`${portalUrl}orders/5`);
    await user.click('User name');
    await user.type('clerk');
    await user.click('Password');
    await user.type('harbour');
    await user.press('Enter');
    await user.sees('Order 5', 'h1');

    await user.click('Customers');
    await user.sees('Customers', 'h1');
    await user.click('Products');
    await user.sees('Products', 'h1');
    await user.back();
    await user.sees('Customers', 'h1');
    await user.back();
    await user.sees('Order 5', 'h1');

    await user.click('Edit', 'Note');
    await user.type('By noon');
    for (const leave of [() => user.click('Customers'), user.back]) {
      await leave();
      await user.click('Keep editing');
      await user.isAt(`${portalUrl}orders/5/edit`);
    }
    await user.click('Save');
    await user.isAt(`${portalUrl}orders/5`);
    await user.sees('By noon', 'dd');

    await user.click('All orders', 'Search');
    const text = 'x'.repeat(120);
    await user.type(text);
    await user.hasCaret(`${text}|`);
    await user.isAt(`${portalUrl}orders?search=${text}`);
    await user.click('Shipping');
    await user.sees('Shipping', 'h1');
    await user.isAt(`${portalUrl}shipping`);
  });

  for (const [tool, source] of [
    ['webpack', { container: 'widgets' }],
    ['vite', { type: 'module' }],
  ] as const)
    test(`a foreign remote from ${tool} has its hooks, styles and chunks`, async ({ user, serve }) => {
      const site = await serve();
      cpSync(await buildRemote(widget({ tool })), join(site.dir, 'widgets'), { recursive: true });
      const entry = { name: 'widgets', entry: 'widgets/remoteEntry.js', expose: './Widget', ...source };
      site.editManifest(({ modules }) => modules.push({ ...entry, region: 'MathRegion', title: 'widgets' }));
      await user.visit(site.url);
      await user.click('widgets', 'Count 0', 'More');
      await user.sees('Count 1');
      await user.sees('More of widgets');
      expect(await user.styleOf('.widgets-more', 'font-weight')).toBe('700');
      expect(await user.styleOf('.widgets', 'color')).toBe('rgb(1, 2, 3)');
    });

  test('a repeat visit works with the server gone, and a page without a worker drops it', async ({
    user,
    serve,
  }) => {
    const site = await serve('calculator', { subPath: 'team/app' });
    await user.visit(site.url);
    await user
      .watch('all is stored', () => user.run(() => performance.getEntriesByName('mullion/offline').length))
      .toBeGreaterThan(0);
    await site.stop();
    await user.visit(site.url);
    await user.click('Keypad', '6', 'Multiply', '7', '=');
    await user.sees('6 × 7 = 42');
    await user.meets(/The last good manifest is used/);

    await user.visit('about:blank');
    await site.start();
    site.misbehave(/app\/$/, answer('<script>problems = []</script><h1>No worker here</h1>', 'text/html'));
    await user.visit(site.url);
    await user.sees('No worker here');
    const countLeftovers = async () =>
      (await navigator.serviceWorker.getRegistrations()).length + (await caches.keys()).length;
    await user.watch('workers and caches', () => user.run(countLeftovers)).toBe(0);
  });

  test('HLT-1 `blame` names the release that threw', async ({ user, serve }) => {
    const site = await serve({ shell: await buildOpenShell(), modules: [await buildSecond()] });
    await user.visit(site.url);
    for (const name of ['Throw', 'Reject', 'Parse']) {
      await user.click(name);
      await user.meets(/^probe 2.0.0 /);
    }
    await user.click('Throw in the shell');
    await user.meets(/Of the shell/, /^Uncaught .*Of the shell/);
    const probe = { module: 'probe', version: '2.0.0' };
    expect(await user.run(() => window.blamed)).toEqual([probe, probe, probe, 'nobody']);
  });
}
