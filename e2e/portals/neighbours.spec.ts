// The history as others use it: monitoring, a router with fields of its own, a hasty user, and a shell's own router.
import { routers } from './routers.ts';
import { buildTeam, expect, follow, shown, tab, test } from './test.ts';

test.describe.configure({ timeout: 150_000 });

async function open(openSite, teams, shell = { shell: true }) {
  const modules = [];
  for (const [name, team] of Object.entries(teams)) modules.push(await buildTeam(name, team));
  return openSite({ shell: await buildTeam('portal', shell), modules });
}

/** Runs in the page, as a monitoring script does. */
function monitor({ name, way }) {
  const moves = ((window.heard ??= {})[name] = []);
  const owner = way === 'prototype' ? History.prototype : history;
  const original = owner.pushState;
  addEventListener('popstate', () => moves.push(location.pathname));
  function value(...change) {
    moves.push(new URL(change[2], location.href).pathname);
    return original.apply(this, change);
  }
  if (way === 'definition')
    Object.defineProperty(owner, 'pushState', { value, configurable: true, writable: true });
  else owner.pushState = value;
}

for (const [before, after] of [
  [
    ['prototype', 'assignment'],
    ['assignment', 'assignment', 'definition'],
  ],
  [[], ['prototype', 'assignment']],
]) {
  test(`PRT-12 monitoring hears each move once, by [${before}] before the shell and [${after}] after`, async ({
    quiet: page,
    openSite,
  }) => {
    const site = await open(openSite, { data: routers.data, tanstack: routers.tanstack });
    for (const [at, way] of before.entries())
      await page.addInitScript(monitor, { name: `before ${at}`, way });
    await page.goto(`${site.url}data`);
    await page.getByLabel('Draft of data').fill('keeps it from being paused');
    for (const [at, way] of after.entries()) await page.evaluate(monitor, { name: `after ${at}`, way });

    await page.getByRole('link', { name: 'Item 5 of data' }).click();
    await expect(shown(page)).toHaveText('data item 5');
    await follow(page, '/tanstack');
    await page.getByRole('link', { name: 'Item 5 of tanstack' }).click();
    await expect(shown(page)).toHaveText('tanstack item 5');
    await page.evaluate(() => history.pushState(null, '', '/data/items/6'));
    await expect(shown(page)).toHaveText('data item 6');
    await page.goBack();
    await expect(shown(page)).toHaveText('tanstack item 5');
    await page.goBack();
    await expect(shown(page)).toHaveText('tanstack list');

    // A hidden router's slow move is none of the page's.
    await tab(page, 'data').click();
    await page.evaluate(() => void (window.slow = new Promise((resolve) => (window.endLoading = resolve))));
    await page.getByRole('link', { name: 'Item 5 of data' }).click();
    await tab(page, 'tanstack').click();
    await page.evaluate(() => window.endLoading());
    await expect(page.getByText('data item 5')).toBeAttached();
    await expect(page).toHaveURL(/tanstack$/);

    const moves = [
      '/data/items/5',
      '/tanstack',
      '/tanstack/items/5',
      '/data/items/6',
      '/tanstack/items/5',
      '/tanstack',
      '/data/items/6',
      '/tanstack',
    ];
    expect(Object.values(await page.evaluate('heard'))).toEqual([...before, ...after].map(() => moves));
  });
}

const wiki = {
  packages: ['vue', 'vue-router'],
  mullion: { views: [] },
  files: {
    'src/module.tsx': `import { createApp, h } from 'vue';
      import { createRouter, createWebHistory, RouterLink, RouterView } from 'vue-router';
      const page = (name) => ({ render: () => [h('output', 'page ' + name), h(RouterLink, { to: '/own' + name }, () => 'Own')] });
      export const activate = ({ regions }) => void regions.add('MathRegion', { id: 'wiki', title: 'wiki', mount(element) {
        const routes = ['', 'b', 'own', 'ownb', 'ownown'].map((name) => ({ path: '/' + name, component: page(name) }));
        const app = createApp({ render: () => h(RouterView) }).use(createRouter({ history: createWebHistory('/wiki'), routes }));
        app.mount(element);
        return () => app.unmount();
      } });`,
  },
};

test('PRT-13 plain links, its own links and Back work in any order with vue-router', async ({
  quiet: page,
  openSite,
}) => {
  const site = await open(openSite, { wiki, plain: routers.plain });
  const own = () => page.getByRole('link', { name: 'Own' }).click();
  const steps = [
    [() => page.goto(`${site.url}wiki`), 'wiki/', 'page'],
    [own, 'wiki/own', 'page own'],
    [() => follow(page, '/wiki/b'), 'wiki/b', 'page b'],
    [own, 'wiki/ownb', 'page ownb'],
    [() => follow(page, '/plain'), 'plain', 'plain list'],
    [() => follow(page, '/wiki/own'), 'wiki/own', 'page own'],
    [own, 'wiki/ownown', 'page ownown'],
  ];
  for (const [act, path, text] of [
    ...steps,
    ...steps
      .toReversed()
      .slice(1)
      .map(([, ...rest]) => [() => page.goBack(), ...rest]),
  ]) {
    await act();
    await expect(shown(page)).toHaveText(text);
    await expect(page).toHaveURL(site.url + path);
  }
});

test('PRT-14 a link that overtakes Back leaves view and address in agreement, whatever the guard answers', async ({
  quiet: page,
  openSite,
}) => {
  const site = await open(openSite, { plain: routers.plain, data: routers.data });
  for (const [from, answers, path, text] of [
    ['data', [true, false], 'plain', 'plain list'],
    ['data', [false, true], 'plain/items/5', 'plain item 5'],
    // No router has counted this entry.
    ['nowhere', [true, true], 'plain/items/5', 'plain item 5'],
  ]) {
    await page.goto(site.url + from);
    await tab(page, 'plain').click();
    await page.getByLabel('Draft of plain').fill('guard');
    await page.evaluate(() => {
      window.questions = [];
      window.mayLeave = () => new Promise((answer) => window.questions.push(answer));
      history.back();
    });
    await page.waitForFunction(() => window.questions.length === 1);
    await page.getByRole('link', { name: 'Item 5 of plain' }).click();
    for (const answer of answers) await page.evaluate((answer) => window.questions.shift()(answer), answer);
    await expect(page).toHaveURL(site.url + path);
    await expect(shown(page)).toHaveText(text);
    await page.getByLabel('Draft of plain').clear();
  }
});

const applicationWith = (router) => ({
  shell: true,
  packages: ['react-router'],
  files: {
    'src/main.ts': `import './application.tsx';`,
    'src/application.tsx': `import { bootstrap, routeByPath } from '@mullion/host';
      import { Region } from '@mullion/infrastructure/react';
      import { useEffect } from 'react';
      import { BrowserRouter, createBrowserRouter, Link, Route, RouterProvider, Routes, useLocation } from 'react-router';
      function Users() {
        useEffect(() => void (document.title = 'Users'), []);
        return <output>All users</output>;
      }
      const Frame = () => <>
        <nav><p>At {useLocation().pathname}</p><Link to="/">Home</Link> <Link to="/users">Users</Link> <Link to="/plain">Plain</Link></nav>
        <main>
          <Routes><Route index element={<output>Welcome</output>} /><Route path="users" element={<Users />} /><Route path="*" element={null} /></Routes>
          <Region name="MathRegion" />
        </main>
      </>;
      ${router}
      bootstrap({ shell, regionBehaviours: [routeByPath('MathRegion', { shellHasRouter: true })] });`,
  },
});

for (const [kind, router] of Object.entries({
  'in a component': 'const shell = () => <BrowserRouter><Frame /></BrowserRouter>;',
  'made before the shell': `const router = createBrowserRouter([{ path: '*', Component: Frame }]);
    const shell = () => <RouterProvider router={router} />;`,
})) {
  test(`PRT-15 a shell's router, ${kind}, keeps its pages and titles and hears of every move`, async ({
    quiet: page,
    openSite,
  }) => {
    const site = await open(openSite, { plain: routers.plain }, applicationWith(router));
    const click = (name) => () => page.getByRole('link', { name, exact: true }).click();
    for (const [act, path, text, title] of [
      [() => page.goto(site.url), '/', 'Welcome', 'portal'],
      [click('Plain'), '/plain', 'plain list', 'plain – portal'],
      [click('Item 5 of plain'), '/plain/items/5', 'plain item 5', 'plain – portal'],
      [click('Plain'), '/plain', 'plain list', 'plain – portal'],
      [click('Home'), '/', 'Welcome', 'portal'],
      [() => page.goBack(), '/plain', 'plain list', 'plain – portal'],
      [() => follow(page, '/users'), '/users', 'All users', 'Users'],
      [() => page.goBack(), '/plain', 'plain list', 'plain – portal'],
      [() => page.goBack(), '/plain/items/5', 'plain item 5', 'plain – portal'],
    ]) {
      await act();
      await expect(page.getByRole('main').getByRole('status')).toHaveText([text]);
      await expect(page.getByRole('navigation').getByRole('paragraph')).toHaveText(`At ${path}`);
      await expect(page).toHaveTitle(title);
    }
    expect(site.requests.filter((path) => /^\/(users)?$/.test(path))).toEqual(['/']);
  });
}
