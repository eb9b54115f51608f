import { buildModule, expect, test } from '../support/index.ts';
import { buildProbe, probeEntry, running } from './probe.ts';

const tab = (page, name) => page.getByRole('tab', { name });
const expectSelected = (page, name) => expect(page.getByRole('tab', { selected: true })).toHaveText(name);

/** An on-demand tab, last in order, that shows its parameters and refuses to be left while `locked`. */
function buildOrders() {
  const module = `
    import { getDialogs } from '@mullion/infrastructure/dialogs';
    import { useViewContext } from '@mullion/infrastructure/react';
    function Orders() {
      const { view, region } = useViewContext();
      return (
        <>
          <p>Order {String(view.parameters?.get('id') ?? 'list')}</p>
          <button onClick={() => region.navigation.navigate('orders', { id: 'a&b=ç', secret: {} })}>Open</button>
        </>
      );
    }
    export const activate = (context) => {
      const canLeave = () => !globalThis.locked || getDialogs(context).confirm({ title: 'Leave?', message: 'Sure?' });
      context.regions.add('MathRegion', { id: 'orders', title: 'Orders', order: 90, view: Orders, canLeave });
    };`;
  const mullion = {
    load: 'on-demand',
    views: [{ region: 'MathRegion', id: 'orders', title: 'Orders', order: 90 }],
  };
  return buildModule({ name: 'orders', mullion, files: { 'module.tsx': module } });
}

test('the active tab is in the URL, through reload, Back and Forward, under a sub-path', async ({
  page,
  openSite,
}) => {
  const site = await openSite('calculator', { subPath: 'team/app' });
  await page.goto(`${site.url}?from=mail`);
  await tab(page, 'Subtract').click();
  await expect(page).toHaveURL(`${site.url}?from=mail#tab=subtract`);
  await page.reload();
  await expectSelected(page, 'Subtract Two Integers');
  await page.goBack();
  await expectSelected(page, 'Add Two Integers');
  await page.goForward();
  await expectSelected(page, 'Subtract Two Integers');
});

test('F-16 of quick choices between views that are still loading the last wins, and none mounts twice', async ({
  page,
  openSite,
}) => {
  const site = await openSite();
  const render = 'useEffect(() => void (globalThis.mounts = (globalThis.mounts ?? 0) + 1), []);';
  const views = [{ region: 'MathRegion', id: 'probe', title: 'Probe', order: 80 }];
  await site.addModule(await buildProbe({ evaluate: `import { useEffect } from 'react';`, render }), {
    load: 'on-demand',
    views,
  });
  await site.addModule(await buildOrders());
  const held = {};
  site.misbehave(probeEntry, (_request, _response, serve) => (held.probe = serve));
  site.misbehave('modules/orders/', (_request, _response, serve) => (held.orders = serve));
  await page.goto(site.url);
  for (const name of ['Probe', 'Orders', 'Probe', 'Orders', 'Probe']) await tab(page, name).click();
  await expect.poll(() => Object.keys(held)).toHaveLength(2);

  held.probe();
  await expect(running(page)).toBeVisible();
  held.orders();
  await page.waitForFunction(() => performance.getEntriesByName('mullion:orders').length > 0);
  await expectSelected(page, 'Probe');
  await expect(tab(page, 'Probe')).toBeFocused();
  await expect(page).toHaveURL(/#tab=probe$/);
  expect(await page.evaluate(() => globalThis.mounts)).toBe(1);
  expect(site.requests.filter((path) => /modules\/(probe|orders)/.test(path))).toHaveLength(2);
});

test('F-17 a deep link opens an on-demand view with its parameters, also on reload', async ({
  page,
  openSite,
}) => {
  const site = await openSite();
  await site.addModule(await buildOrders());
  await page.goto(`${site.url}#tab=orders&tab.id=5`);
  await expect(page.getByText('Order 5')).toBeVisible();
  await page.getByRole('button', { name: 'Open' }).click();
  await expect(page).toHaveURL(/#tab=orders&tab\.id=a%26b%3D%C3%A7$/);
  await page.reload();
  await expect(page.getByText('Order a&b=ç')).toBeVisible();
  await page.goBack();
  await expect(page.getByText('Order 5')).toBeVisible();
});

test('F-17 a deep link waits for a start-up module that declares no views', async ({ page, openSite }) => {
  const site = await openSite();
  await site.addModule(await buildOrders(), { load: 'startup', views: undefined });
  await page.goto(`${site.url}#tab=orders`);
  await expect(page.getByText('Order list')).toBeVisible();
});

test('F-17 an unknown link says so, and offers the default', async ({ page, openSite }) => {
  const site = await openSite();
  await page.goto(`${site.url}#tab=%3Cb%3Egone`);
  await expect(page.getByText("'<b>gone', which was not found")).toBeVisible();
  await page.getByRole('button', { name: 'Open Add Two Integers' }).click();
  await expect(page).toHaveURL(site.url);
  await expectSelected(page, 'Add Two Integers');
  await expect(page.getByText('not found')).toHaveCount(0);
});

test('F-18 when a guard refuses Back or a typed link, URL, history and view still agree', async ({
  page,
  openSite,
}) => {
  const site = await openSite();
  await site.addModule(await buildOrders());
  await page.goto(site.url);
  await tab(page, 'Subtract').click();
  await tab(page, 'Orders').click();
  await expect(page.getByText('Order list')).toBeVisible();
  await page.evaluate(() => (globalThis.locked = true));
  const answer = (name) => page.getByRole('dialog').getByRole('button', { name }).click();

  for (const move of ['history.back()', 'history.go(-2)', 'location.hash = "tab=add"']) {
    await page.evaluate(move);
    await answer('Cancel');
    await expect(page).toHaveURL(/#tab=orders$/);
    await expectSelected(page, 'Orders');
  }

  await page.evaluate('history.back()');
  await answer('OK');
  await expectSelected(page, 'Subtract Two Integers');
  await page.goBack();
  await expectSelected(page, 'Add Two Integers');
  await page.evaluate('history.go(2)');
  await expectSelected(page, 'Orders');
});
