import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible, runMullion } from '../support/index.ts';
import { dev, streamCut } from '../support/run-dev.ts';
import { mullionBin } from '../support/run-mullion.ts';
import { routers } from './routers.ts';
import { buildTeam, expect, follow, shown, tab, test } from './test.ts';

/** Its views say who they are, and with which parameters. */
const moduleWith = (definitions, mullion = { views: [] }) => ({
  mullion,
  files: {
    'src/module.tsx': `import { useViewContext } from '@mullion/infrastructure/react';
      function View() {
        const { view } = useViewContext();
        return <output>{[view.id, view.basePath, view.parameters].join(' ').trim()}</output>;
      }
      export function activate({ regions }) {
        window.regions = regions;
        for (const { isRoute, ...each } of ${JSON.stringify(definitions)})
          regions[isRoute ? 'register' : 'add']('MathRegion', { ...each, view: View, canLeave: () => !window.isStuck });
      }`,
  },
});
const desk = moduleWith(
  [
    { id: 'first' },
    { id: 'second', path: '/deep/two' },
    { id: 'third', path: '/overruled' },
    { id: 'nested', path: '/first/nested' },
    { id: 'doc', isRoute: true },
  ],
  {
    views: [
      { region: 'MathRegion', id: 'third', path: '/über', order: 'z' },
      { region: 'MathRegion', id: 'first', order: 1 },
    ],
  },
);
const withMain = (main) => ({
  shell: true,
  files: {
    'src/main.ts': `import { bootstrap, mirrorInUrl, routeByPath } from '@mullion/host'; import { mainRegion, Shell } from './shell.tsx'; ${main}`,
  },
});
const mirroring = {
  ...withMain('bootstrap({ shell: Shell, regionBehaviours: [mirrorInUrl({ tab: mainRegion })] });'),
  mullion: { base: undefined },
};
const openDesk = async (openSite, shell = { shell: true }) =>
  openSite({
    shell: await buildTeam('portal', shell),
    modules: [await buildTeam('desk', desk)],
    settings: { pollSeconds: 0.2 },
  });

test('PRT-1 a view owns its path and all below it, and / shows the first unless one claims it', async ({
  page,
  openSite,
}) => {
  const site = await openDesk(openSite);
  for (const [path, text] of [
    ['', 'first /first'],
    ['first/a/b', 'first /first'],
    ['first/nested/a', 'nested /first/nested'],
    ['deep/two/', 'second /deep/two'],
    ['über', 'third /%C3%BCber'],
    ['doc?id=5', 'doc /doc id=5'],
  ]) {
    await page.goto(site.url + path);
    await expect(shown(page)).toHaveText(text);
  }

  await page.evaluate(() => window.regions.navigate('MathRegion', 'doc', { id: 6 }));
  await expect(page).toHaveURL(`${site.url}doc?id=6`);
  await tab(page, 'second').click();
  await expect(page).toHaveURL(`${site.url}deep/two`);
  await page.evaluate(() => window.regions.get('MathRegion').activate('first'));
  await expect(page).toHaveURL(`${site.url}first`);
  for (const id of [6, 5]) {
    await page.goBack();
    await expect(shown(page)).toHaveText(`doc /doc id=${id}`);
  }

  await site.addModule(await buildTeam('start', moduleWith([{ id: 'start', path: '/', order: 9 }])));
  await page.goto(site.url);
  await expect(shown(page)).toHaveText('start /');
  await expect(page).toHaveURL(site.url);
  await page.goto(`${site.url}firstly`);
  await expect(page.getByText('Page not found')).toBeVisible();
});

test('PRT-1 a shell that does not route by path downloads none of it', async () => {
  async function read(shell) {
    const dist = await buildTeam('portal', shell);
    return ['index.html', 'main.js'].map((file) => readFileSync(join(dist, file), 'utf8')).join();
  }
  for (const sign of ['mullion-not-found', 'http://site', '<meta name="mullion-base"']) {
    expect(await read({ shell: true, mullion: { base: undefined } })).toContain(sign);
    expect(await read(mirroring)).not.toContain(sign);
  }
});

test('PRT-3 a guard that refuses a link, a push or Back leaves the address and the view as they were', async ({
  page,
  openSite,
}) => {
  const site = await openDesk(openSite);
  await page.goto(site.url);
  await expect(shown(page)).toHaveText('first /first');
  await page.evaluate(() => history.pushState('no object', '', '/first/a'));
  await tab(page, 'second').click();
  await page.evaluate(() => (window.isStuck = true));
  await follow(page, '/first');
  await page.evaluate(() => {
    history.pushState(null, '', '/first');
    history.pushState(null, '', '/nowhere');
  });
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        navigation.addEventListener('navigatesuccess', () => location.pathname === '/deep/two' && resolve());
        history.back();
      }),
  );
  await expect(page).toHaveURL(`${site.url}deep/two`);
  await expect(shown(page)).toHaveText('second /deep/two');
  await page.evaluate(() => (window.isStuck = false));
  await page.goBack();
  await expect(shown(page)).toHaveText('first /first');
});

test('PRT-4 serve, dev and verification answer a navigation under the base with the page, and a missing script with 404', async ({
  page,
  team,
  tempDir,
  start,
  allowErrors,
}) => {
  allowErrors(streamCut);
  const site = join(tempDir, 'site');
  const project = team('plain', routers.plain);
  for (const dist of [
    await buildTeam('portal', { shell: true, mullion: { base: '/team/app' } }),
    await buildTeam('plain', routers.plain),
  ])
    expect(await runMullion(['publish', dist, '--site', site])).toMatchObject({ ok: true });

  for (const command of [[mullionBin, 'serve', site, '--port', '0'], dev('--site', site)]) {
    const { url } = await start(command, project.folder);
    expect(url).toMatch(/\/team\/app\/$/);
    await page.goto(`${url}plain/items/5`);
    await expect(shown(page)).toHaveText('plain item 5');
    const statusOf = async (path, Accept) => (await fetch(url + path, { headers: { Accept } })).status;
    expect(await statusOf('plain/gone.js', '*/*')).toBe(404);
    expect(await statusOf('modules/plain/9.0.0/remote-entry.js', 'text/html')).toBe(404);
    expect(await statusOf('modules', 'text/html')).toBe(200);
  }

  await test.step('the harness and a local shell too', async () => {
    await page.goto(`${(await start(dev(), project.folder)).url}plain/items/6`);
    await expect(shown(page)).toHaveText('plain item 6');
    const shell = team('portal', { shell: true, mullion: { base: '/other/' } });
    await page.goto(`${(await start(dev('--site', site), shell.folder)).url}plain/items/7`);
    await expect(shown(page)).toHaveText('plain item 7');
  });
});

test("PRT-5 an unknown path shows the shell's not-found view, until a module claims it", async ({
  page,
  openSite,
}) => {
  const site = await openDesk(openSite);
  await page.goto(`${site.url}late/5`);
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  await expect(page.getByRole('tabpanel')).toHaveCount(0);
  await expect(page).toHaveTitle('Page not found – portal');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Go to the start page' }).click();
  await expect(shown(page)).toHaveText('first /first');
  await page.goBack();
  await expect(page.getByText('Page not found')).toBeVisible();

  await site.addModule(await buildTeam('late', moduleWith([{ id: 'late' }])));
  await expect(shown(page)).toHaveText('late /late');
  site.editManifest(({ modules }) => modules.pop());
  await expect(page.getByText('Page not found')).toBeVisible();
  await expect(page).toHaveURL(`${site.url}late/5`);

  const own = await openDesk(
    openSite,
    withMain(
      "bootstrap({ shell: Shell, regionBehaviours: [routeByPath(mainRegion, { notFound: () => 'Lost at sea' })] });",
    ),
  );
  await page.goto(`${own.url}nowhere`);
  await expect(page.getByText('Lost at sea')).toBeVisible();
});

test('PRT-5 publish refuses a second module that claims a path, declared or not, naming both', async ({
  openSite,
}) => {
  const site = await openDesk(openSite);
  const declared = moduleWith([{ id: 'rival' }], {
    views: [{ region: 'MathRegion', id: 'rival', path: '/first/' }],
  });
  for (const rival of [declared, moduleWith([{ id: 'rival', path: '/deep/two' }])]) {
    const { ok, stderr } = await runMullion(['publish', await buildTeam('rival', rival), '--site', site.dir]);
    expect(ok).toBe(false);
    expect(stderr).toMatch(/'desk'.*'rival'.* both claim the path|'rival'.*'desk'.* both claim the path/);
  }
});

for (const [name, shell] of Object.entries({ routeByPath: { shell: true }, mirrorInUrl: mirroring })) {
  test(`PRT-7 under ${name}, anchors never change the view, on Back or reload either`, async ({
    page,
    openSite,
  }) => {
    await page.goto((await openDesk(openSite, shell)).url);
    await tab(page, 'second').click();
    const expectView = (id) => expect(shown(page)).toHaveText(new RegExp(`^${id} `));
    for (const href of ['#part', '#', '#a=b']) {
      await follow(page, href);
      await expect(page).toHaveURL(new RegExp(`${href}$`));
      await expectView('second');
      await page.reload();
      await expectView('second');
    }
    await tab(page, 'third').click();
    for (const id of ['second', 'second', 'second', 'second', 'first']) {
      await page.goBack();
      await expectView(id);
    }
  });

  for (const answer of ['?code=abc&state=xyz&lang=de', '?lang=de#access_token=abc&state=xyz']) {
    test(`PRT-7 under ${name}, the answer ${answer} is there to read, and in no later entry`, async ({
      page,
      openSite,
    }) => {
      await page.goto((await openDesk(openSite, shell)).url + answer);
      await expect(shown(page)).toContainText('first');
      expect(page.url()).toContain(answer);
      for (const id of ['second', 'first']) {
        await tab(page, id).click();
        await expect(shown(page)).toContainText(id);
        await expect(page).not.toHaveURL(/abc|xyz/);
        if (name === 'mirrorInUrl' || id === 'first') await expect(page).toHaveURL(/\?lang=de/);
      }
    });
  }
}
