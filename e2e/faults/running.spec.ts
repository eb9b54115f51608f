import { buildModule, expect, test } from '../support/index.ts';
import {
  buildProbe,
  expectContained,
  expectMathWorks,
  mend,
  poll,
  recordReports,
  running,
  throwsUntilMended,
} from './probe.ts';

let site, reports;
test.beforeEach(async ({ page, openSite, allowErrors }) => {
  allowErrors();
  site = await openSite();
  reports = await recordReports(page);
});

test('F-12 a view that throws while rendering is contained, and its module’s other views work', async ({
  page,
}) => {
  const activate = `context.regions.add('MathRegion', { id: 'sound', title: 'Sound', view: () => <p>All is well</p> });`;
  await site.addModule(await buildProbe({ render: throwsUntilMended, activate }));
  await page.goto(site.url);
  await expect(page.getByRole('alert')).toBeVisible();
  await page.getByRole('tab', { name: 'Sound' }).click();
  await expect(page.getByText('All is well')).toBeVisible();
  await page.getByRole('tab', { name: 'Probe' }).click();
  await expectContained(page, reports, {
    cause: 'The probe broke.',
    phase: 'render',
    repair: () => mend(page),
  });
});

test('F-13 what a command, subscriber, handler or disposer throws is reported against its module', async ({
  page,
}) => {
  const activate = `
    const fail = (what) => () => { throw new Error(what); };
    const reject = (what) => () => Promise.reject(new Error(what));
    for (const [how, make] of Object.entries({ fail, reject })) {
      context.events.subscribe(defineEvent('calculator/calculated'), make('subscriber ' + how));
      context.commands.register({ id: 'calculator/clear-all', voting: 'any' }, createCommand({ execute: make('command ' + how) }));
      context.onDispose(make('disposer ' + how));
    }`;
  const extra = `<button onClick={() => createCommand({ execute: async () => { throw new Error('handler'); } }).execute()}>Break</button>`;
  await site.addModule(await buildProbe({ activate, extra }));
  await page.goto(site.url);
  await page.getByRole('button', { name: 'Break' }).click();
  await expectMathWorks(page);
  // Once as the formula, and once in the shell's foot line, which subscribes too.
  await expect(page.getByText('12 + 30 = 42')).toHaveCount(2);
  await page.getByRole('button', { name: 'Clear All' }).click();
  await expect(page.getByRole('textbox', { name: 'Integer One' })).toHaveValue('');
  site.editManifest(({ modules }) => modules.pop());
  await poll(page, site);
  await page.getByRole('button', { name: 'Update now' }).click();
  await expect(page.getByRole('tab', { name: 'Probe' })).toHaveCount(0);

  const expected = [['handler', 'run']];
  for (const how of ['fail', 'reject'])
    expected.push(
      [`subscriber ${how}`, 'event'],
      [`command ${how}`, 'command'],
      [`disposer ${how}`, 'dispose'],
    );
  const logged = await reports();
  expect(logged.map(({ cause, phase }) => [cause, phase]).sort()).toEqual(expected.sort());
  expect(new Set(logged.map(({ module }) => module))).toEqual(new Set(['probe']));
});

test('F-14 a module’s styles reach its own views and portals, stop at a nested region, and go with it', async ({
  page,
}) => {
  const css =
    'body { letter-spacing: 3px; background: red } button, .shared { text-decoration-line: overline } * { outline-offset: 9px }';
  const evaluate = `import './look.css'; import { createPortal } from 'react-dom'; import { Region } from '@mullion/infrastructure/react';`;
  const extra = `<button>Mine</button>{createPortal(<button>Portal</button>, document.body)}<Region name="Nested" />`;
  const guest = `export const guest = { activate: ({ regions }) => regions.add('Nested', { id: 'guest', view: () => <button className="shared">Guest</button> }) };`;
  await site.addModule(await buildModule({ name: 'guest', files: { 'module.tsx': guest } }));
  await site.addModule(await buildProbe({ evaluate, extra, files: { 'look.css': css } }));
  await page.goto(site.url);

  const button = (name) => page.getByRole('button', { name, exact: true });
  for (const name of ['Mine', 'Portal'])
    await expect(button(name)).toHaveCSS('text-decoration-line', 'overline');
  for (const name of ['Guest', 'Clear All'])
    await expect(button(name)).toHaveCSS('text-decoration-line', 'none');
  await expect(running(page)).toHaveCSS('letter-spacing', '3px');
  await expect(page.locator('body')).not.toHaveCSS('letter-spacing', '3px');
  await expect(page.locator('body')).not.toHaveCSS('background-color', 'rgb(255, 0, 0)');

  const hasSheet = () =>
    page.evaluate(() =>
      document.adoptedStyleSheets.some((sheet) => sheet.cssRules[0]?.cssText.includes('overline')),
    );
  expect(await hasSheet()).toBe(true);
  site.editManifest(({ modules }) => modules.pop());
  await poll(page, site);
  await expect.poll(hasSheet).toBe(false);
});

test('F-15 two modules that answer each other without end are stopped, and the page lives', async ({
  page,
}) => {
  const echo = (hears, says) =>
    `context.events.subscribe({ id: '${hears}' }, async () => { await null; context.events.publish({ id: '${says}' }); });`;
  await site.addModule(
    await buildModule({
      name: 'echo',
      files: { 'module.ts': `export const activate = (context) => { ${echo('ping', 'pong')} };` },
    }),
  );
  await site.addModule(
    await buildProbe({ activate: `${echo('pong', 'ping')} context.events.publish({ id: 'ping' });` }),
    { dependsOn: ['echo'] },
  );
  await page.goto(site.url);
  await expect(running(page)).toBeVisible();
  await expectMathWorks(page);
  expect(await reports()).toEqual([
    expect.objectContaining({
      code: 'EVENT_LOOP',
      message: expect.stringMatching(/'ping', 'pong'.*10000 repeats/),
    }),
  ]);
});

test('F-20 markup in a name, a title or an error is shown as text', async ({ page }) => {
  const markup = '<img src=x onerror="document.title=1">"]{}';
  const views = [{ region: 'MathRegion', id: markup, title: markup, order: 1 }];
  await site.addModule(
    await buildProbe({ activate: `throw new Error(${JSON.stringify(`<b>${markup}</b>`)});` }),
    {
      name: markup,
      views,
    },
  );
  await page.goto(site.url);
  await expect(page.getByRole('tab').first()).toHaveText(markup);
  await expect(page.getByRole('alert')).toContainText(`${markup} could not be loaded. <b>${markup}</b>`);
  await expect(page.locator('img[src=x], [role=alert] b')).toHaveCount(0);
});
