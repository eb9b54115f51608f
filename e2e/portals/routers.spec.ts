import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { routers } from './routers.ts';
import { buildTeam, expect, follow, shown, tab, test as base } from './test.ts';

const names = Object.keys(routers);

const test = base.extend({
  async site({ openSite }, provide) {
    const shell = await buildTeam('portal', {
      shell: true,
      mullion: { base: '/team/app/', shares: ['react-router'] },
      packages: ['react-router'],
    });
    const modules = [];
    for (const name of names) modules.push(await buildTeam(name, routers[name]));
    await provide(
      await openSite({ shell, modules, settings: { pollSeconds: 0.2 } }, { subPath: 'team/app' }),
    );
  },
});
test.describe.configure({ timeout: 150_000 });

for (const name of names) {
  const other = name === 'tanstack' ? 'plain' : 'tanstack';
  const draft = (page) => page.getByLabel(`Draft of ${name}`);

  test(`PRT-2 ${name}: links, Back, Forward and reload work beside other routers, and it keeps its state while hidden`, async ({
    quiet: page,
    site,
  }) => {
    await page.goto(`${site.url}${name}`);
    await expect(shown(page)).toHaveText(`${name} list`);
    await page.getByRole('link', { name: `Item 5 of ${name}` }).click();
    await expect(page).toHaveURL(`${site.url}${name}/items/5`);
    await draft(page).fill('kept');

    for (const each of names.filter((each) => each !== name)) {
      await tab(page, each).click();
      await page.getByRole('link', { name: `Item 5 of ${each}` }).click();
      await expect(shown(page)).toHaveText(`${each} item 5`);
      await page.goBack();
      await expect(shown(page)).toHaveText(`${each} list`);
      await page.goBack();
      await expect(shown(page)).toHaveText(`${name} item 5`);
      await expect(draft(page)).toHaveValue('kept');
    }
    await page.goForward();
    await tab(page, name).click();
    await expect(page).toHaveURL(`${site.url}${name}/items/5`);
    await expect(draft(page)).toHaveValue('kept');

    await tab(page, other).click();
    await follow(page, `${site.url}${name}/items/7`);
    await expect(shown(page)).toHaveText(`${name} item 7`);
    await follow(page, `${site.url}${name}/items/8`);
    await expect(shown(page)).toHaveText(`${name} item 8`);
    await page.goBack();
    await expect(shown(page)).toHaveText(`${name} item 7`);
    await page.reload();
    await expect(shown(page)).toHaveText(`${name} item 7`);
    await page.goBack();
    await expect(tab(page, other)).toHaveAttribute('aria-selected', 'true');
  });

  test(`PRT-2 ${name}: an upgrade keeps the route, shown or hidden, and waits for a hidden draft`, async ({
    quiet: page,
    site,
  }) => {
    // The same script in another folder is another release.
    const folder = (version) => join(site.dir, 'modules', name, version);
    for (const version of ['3.0.0', '4.0.0', '5.0.0'])
      cpSync(folder('1.0.0'), folder(version), { recursive: true });
    const list = (version) =>
      site.editManifest(({ modules }) =>
        Object.assign(
          modules.find((entry) => entry.name === name),
          { version, entry: `modules/${name}/${version}/remote-entry.js` },
        ),
      );
    const heading = (version) =>
      page.getByRole('heading', { name: `${name} ${version}`, includeHidden: true });

    await page.goto(`${site.url}${name}/items/5`);
    await expect(heading('1.0.0')).toBeVisible();
    list('3.0.0');
    await expect(heading('3.0.0')).toBeVisible();
    await expect(shown(page)).toHaveText(`${name} item 5`);

    await tab(page, other).click();
    await expect(shown(page)).toHaveText(`${other} list`);
    list('4.0.0');
    await expect(heading('3.0.0')).toHaveCount(0);
    await expect(page).toHaveURL(new RegExp(`/${other}/?$`));
    await tab(page, name).click();
    await expect(heading('4.0.0')).toBeVisible();
    await expect(shown(page)).toHaveText(`${name} item 5`);

    await draft(page).fill('kept');
    await tab(page, other).click();
    const fetched = page.waitForResponse(/5\.0\.0/);
    list('5.0.0');
    await fetched;
    for (let polls = 0; polls < 3; polls++) await page.waitForResponse(/manifest/);
    await tab(page, name).click();
    await expect(draft(page)).toHaveValue('kept');
    await draft(page).clear();
    await expect(heading('5.0.0')).toBeVisible();
    await page.goBack();
    await expect(shown(page)).toHaveText(`${other} list`);
  });

  test(`PRT-3 ${name}: useLeaveGuard is asked for its own links, Back and other views`, async ({
    quiet: page,
    site,
  }) => {
    await page.goto(`${site.url}${name}/items/9`);
    await follow(page, `${site.url}${name}`);
    await expect(shown(page)).toHaveText(`${name} list`);
    await draft(page).fill('guard');
    await page.evaluate(() => {
      window.asked = 0;
      window.mayLeave = async () => {
        window.asked++;
        return false;
      };
    });
    const item = page.getByRole('link', { name: `Item 5 of ${name}` });
    const attempts = [
      () => item.click(),
      () => page.evaluate(() => history.back()),
      () => tab(page, other).click(),
      () => follow(page, `${site.url}${other}`),
    ];
    for (const [index, attempt] of attempts.entries()) {
      await attempt();
      await expect.poll(() => page.evaluate('asked')).toBe(index + 1);
      await expect(page).toHaveURL(`${site.url}${name}`);
      await expect(shown(page)).toHaveText(`${name} list`);
    }
    await page.evaluate(() => {
      window.mayLeave = async () => {
        window.asked++;
        return true;
      };
    });
    await item.click();
    await expect(shown(page)).toHaveText(`${name} item 5`);
    expect(await page.evaluate('asked')).toBe(5);
  });
}

for (const name of ['data', 'tanstack']) {
  test(`PRT-2 ${name}: its own blocker holds on entries that the shell has written`, async ({
    quiet: page,
    site,
  }) => {
    await page.goto(`${site.url}${name}/items/1`);
    await expect(shown(page)).toHaveText(`${name} item 1`);
    // So that it is not paused, after which React Router warns of its blocker.
    await page.getByLabel(`Draft of ${name}`).fill('early');
    await tab(page, 'plain').click();
    for (const id of [2, 3]) {
      await follow(page, `${site.url}${name}/items/${id}`);
      await expect(shown(page)).toHaveText(`${name} item ${id}`);
    }
    await page.getByLabel(`Draft of ${name}`).fill('kept');
    await page.evaluate(() => {
      Object.assign(window, { isBlocked: true, blocks: 0 });
      history.back();
    });
    await page.waitForFunction(() => window.blocks > 0);
    await expect(page).toHaveURL(`${site.url}${name}/items/3`);
    await expect(shown(page)).toHaveText(`${name} item 3`);
    await expect(page.getByLabel(`Draft of ${name}`)).toHaveValue('kept');
  });
}

test('PRT-2 a move that ends after its view was left does not take the page', async ({
  quiet: page,
  site,
}) => {
  await page.goto(`${site.url}data`);
  await page.evaluate(() => void (window.slow = new Promise((resolve) => (window.endLoading = resolve))));
  await page.getByRole('link', { name: 'Item 5 of data' }).click();
  await tab(page, 'plain').click();
  await page.evaluate(() => window.endLoading());
  await expect(page.getByText('data item 5')).toBeAttached();
  await expect(page).toHaveURL(`${site.url}plain`);
  await tab(page, 'data').click();
  await expect(page).toHaveURL(`${site.url}data/items/5`);
  await expect(shown(page)).toHaveText('data item 5');
});

test('PRT-3 the answer to a Back that Forward has overtaken changes nothing', async ({
  quiet: page,
  site,
}) => {
  await page.goto(`${site.url}data`);
  await tab(page, 'plain').click();
  await page.getByRole('link', { name: 'Item 5 of plain' }).click();
  await page.getByLabel('Draft of plain').fill('guard');
  await page.evaluate(() => (window.mayLeave = () => new Promise((resolve) => (window.answer = resolve))));
  for (const steps of [1, 2]) {
    await page.evaluate((steps) => {
      window.answer = undefined;
      history.go(-steps);
    }, steps);
    await page.waitForFunction(() => window.answer);
    await page.evaluate((steps) => history.go(steps), steps);
    await expect(page).toHaveURL(`${site.url}plain/items/5`);
    await page.evaluate(() => window.answer(true));
    await expect(shown(page)).toHaveText('plain item 5');
    await expect(page).toHaveURL(`${site.url}plain/items/5`);
  }
});

test('PRT-2 F-62 a broken release of a hidden module is taken back when it is first shown', async ({
  page,
  site,
  allowErrors,
}) => {
  allowErrors('Out of order');
  await page.goto(`${site.url}plain/items/5`);
  await expect(shown(page)).toHaveText('plain item 5');
  await tab(page, 'tanstack').click();
  const refused = page.waitForEvent('console', (message) => message.text().includes('Out of order'));
  site.editManifest(({ modules }) => (modules[0].version = '2.0.0'));
  await expect(page.getByRole('heading', { name: 'plain 1.0.0', includeHidden: true })).toHaveCount(0);
  await tab(page, 'plain').click();
  await refused;
  await expect(page.getByRole('heading', { name: 'plain 1.0.0' })).toBeVisible();
  await expect(shown(page)).toHaveText('plain item 5');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('PRT-3 history.pushState shows the right view with no page load, and a modified click opens a new tab', async ({
  quiet: page,
  site,
  context,
}) => {
  await page.goto(`${site.url}tanstack`);
  await expect(shown(page)).toHaveText('tanstack list');
  for (const name of ['plain', 'tanstack', 'wouter', 'data']) {
    for (const id of [2, 3]) {
      await page.evaluate((url) => history.pushState({ own: 1 }, '', url), `${site.url}${name}/items/${id}`);
      await expect(shown(page)).toHaveText(`${name} item ${id}`);
    }
  }
  const opened = context.waitForEvent('page');
  await follow(page, `${site.url}plain/items/4`, { modifiers: ['ControlOrMeta'] });
  await expect(shown(await opened)).toHaveText('plain item 4');
  await expect(shown(page)).toHaveText('data item 3');
  expect(
    await page.evaluate(() => [history.state.own, performance.getEntriesByType('navigation')[0].name]),
  ).toEqual([1, `${site.url}tanstack`]);
});

test('PRT-4 a deep link fetches its module before the page has all arrived, and no other', async ({
  page,
  site,
}) => {
  let sendRest;
  const html = await (await fetch(site.url)).text();
  const cut = html.lastIndexOf('</script><script>');
  site.misbehave('items/5', (_, response) => {
    response.writeHead(200, { 'Content-Type': 'text/html' }).write(html.slice(0, cut));
    sendRest = () => response.end(html.slice(cut));
  });
  await page.goto(`${site.url}data/items/5`, { waitUntil: 'commit' });
  const fetched = () => site.requests.filter((path) => path.includes('/modules/'));
  await expect.poll(fetched).toHaveLength(1);
  sendRest();
  await expect(shown(page)).toHaveText('data item 5');
  expect(fetched()).toEqual(['/team/app/modules/data/1.0.0/remote-entry.js']);
});

test('PRT-6 a change of view sets the title, the focus and the scroll, and Back and reload restore the scroll', async ({
  quiet: page,
  site,
}) => {
  const scrolled = () => page.evaluate(() => Math.round(scrollY));
  await page.goto(`${site.url}plain`);
  await expect(page).toHaveTitle('plain – portal');
  await expect(shown(page)).toBeVisible();
  await page.evaluate(() => scrollTo(0, 900));
  await follow(page, `${site.url}data`);
  await expect(page.getByRole('heading', { name: 'data' })).toBeFocused();
  await expect(page).toHaveTitle('data – portal');
  expect(await scrolled()).toBe(0);
  await page.evaluate(() => scrollTo(0, 400));

  await page.goBack();
  await expect(page).toHaveTitle('plain – portal');
  await expect.poll(scrolled).toBe(900);
  await page.goForward();
  await expect.poll(scrolled).toBe(400);
  await page.reload();
  await expect(shown(page)).toHaveText('data list');
  await expect.poll(scrolled).toBe(400);

  await follow(page, `${site.url}wouter#end`);
  await expect(page.getByText('End of wouter')).toBeInViewport();

  await tab(page, 'wouter').press('Home');
  await expect(tab(page, 'plain')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ArrowRight');
  await expect(tab(page, 'shared')).toBeFocused();
});
