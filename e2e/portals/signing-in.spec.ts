import { join } from 'node:path';
import { runMullion } from '../support/index.ts';
import { dev, streamCut } from '../support/run-dev.ts';
import { buildTeam, expect, shown, test } from './test.ts';

const auth = {
  'node_modules/acme-auth/package.json':
    '{ "name": "acme-auth", "version": "1.0.0", "type": "module", "main": "index.js" }',
  'node_modules/acme-auth/index.js':
    "import { createContext } from 'react'; export const User = createContext('nobody');",
};
const shellWith = (code, mullion = {}) => ({
  shell: true,
  mullion: { entry: 'src/start.tsx', ...mullion },
  files: {
    ...auth,
    'src/start.tsx': `import { bootstrap, createManifestCatalog, routeByPath } from '@mullion/host';
      import { User } from 'acme-auth';
      import { mainRegion, Shell } from './shell.tsx';
      const start = (options) => (window.host = bootstrap({ shell: Shell, regionBehaviours: [routeByPath(mainRegion)], ...options }));
      ${code}`,
  },
});
const simple = (name) =>
  buildTeam(name, { files: { 'src/view.tsx': `export const View = () => <output>${name}</output>;` } });

const providing = shellWith('start({ providers: ({ children }) => <User value="ada">{children}</User> });', {
  shares: ['acme-auth'],
});
const asking = (shares) => ({
  mullion: { shares },
  files: {
    ...auth,
    'src/view.tsx': `import { overlayRegion } from '@mullion/infrastructure';
      import { getDialogs } from '@mullion/infrastructure/dialogs';
      import { useModuleContext } from '@mullion/infrastructure/react';
      import { User } from 'acme-auth';
      import { use } from 'react';
      const who = (place) => () => <p>{use(User)} in {place}</p>;
      export function View() {
        const context = useModuleContext();
        function open() {
          context.regions.add(overlayRegion, { id: 'over', view: who('an overlay') });
          context.regions.add('mullion/notices', { id: 'notice', view: who('a notice') });
          getDialogs(context).register('who', { title: 'Who', view: who('a dialog') });
          getDialogs(context).open('who');
        }
        return <button onClick={open}>{use(User)}</button>;
      }`,
  },
});

test('PRT-8 providers wrap the shell, dialogs, notices and overlays', async ({ page, openSite }) => {
  const site = await openSite({
    shell: await buildTeam('portal', providing),
    modules: [await buildTeam('asking', asking(['acme-auth']))],
  });
  await page.goto(site.url);
  await page.getByRole('button', { name: 'ada' }).click();
  for (const place of ['a dialog', 'a notice', 'an overlay'])
    await expect(page.getByText(`ada in ${place}`)).toBeAttached();
});

test('PRT-8 dev and publish warn of a module that bundles what the shell shares, and give the line', async ({
  openSite,
  team,
  start,
  allowErrors,
}) => {
  allowErrors(streamCut);
  const site = await openSite({ shell: await buildTeam('portal', providing) });
  const line = '"shares": ["acme-auth"]';
  const publish = async (name, shares) =>
    runMullion(['publish', await buildTeam(name, asking(shares)), '--site', site.dir]);
  expect(await publish('doubling', [])).toMatchObject({ ok: true, stderr: expect.stringContaining(line) });
  expect(await publish('sharing', ['acme-auth'])).toMatchObject({ ok: true, stderr: '' });
  const { log } = await start(dev('--site', site.url), team('doubling', asking([])).folder);
  await expect.poll(log).toContain(line);
});

test.describe('with a manifest for each user', () => {
  const perUser = shellWith(
    `const catalog = createManifestCatalog('mine.json', {
      fetch: (url, init) => fetch(url, { ...init, headers: { Authorization: sessionStorage.user } }),
      onDenied: (status) => (window.denials = [...(window.denials ?? []), status]),
    });
    start({ catalog, storageName: sessionStorage.storage });`,
    { manifest: false },
  );

  async function openOffice({ page, openSite }, cacheControl = 'no-cache') {
    const site = await openSite({ shell: await buildTeam('portal', perUser) });
    const entries = {
      ada: await site.addRelease(await simple('ledger')),
      bob: await site.addRelease(await simple('rota')),
    };
    const office = { status: 200, site };
    site.misbehave('mine.json', ({ headers: { authorization: user } }, response) =>
      response.writeHead(office.status, { 'Cache-Control': cacheControl }).end(
        JSON.stringify({
          revision: user === 'ada' ? 9 : 1,
          settings: { pollSeconds: 0 },
          modules: [entries[user] ?? []].flat(),
        }),
      ),
    );
    await page.goto(site.url);
    office.become = (user, storage) =>
      page.evaluate((names) => Object.assign(sessionStorage, names), { user, ...(storage && { storage }) });
    return office;
  }
  const stored = (page) => page.evaluate(() => JSON.stringify(localStorage));

  for (const status of [401, 403]) {
    test(`PRT-9 after a ${status} the modules and the stored copy are gone, and the shell is told once`, async ({
      page,
      openSite,
      allowErrors,
    }) => {
      allowErrors(/status of (40[13]|500)|answered 500/);
      const office = await openOffice({ page, openSite });
      await office.become('ada');
      await page.reload();
      await expect(shown(page)).toHaveText('ledger');
      await expect.poll(() => stored(page)).toContain('ledger');

      office.status = status;
      await page.evaluate(() => window.host.refresh().then(window.host.refresh));
      await expect(page.getByRole('tab')).toHaveCount(0);
      await expect.poll(() => page.evaluate('denials')).toEqual([status]);
      expect(await stored(page)).not.toContain('ledger');

      await office.become('bob');
      office.status = 500;
      await page.evaluate(() => window.host.refresh());
      await expect(page.getByRole('tab')).toHaveCount(0);
      office.status = 200;
      await page.evaluate(() => window.host.refresh());
      await expect(page.getByRole('tab')).toHaveText(['rota']);
    });
  }

  test("PRT-9 in an outage a user gets their own stored manifest, and never another's", async ({
    page,
    openSite,
    allowErrors,
  }) => {
    allowErrors(/status of 500|answered 500/);
    const office = await openOffice({ page, openSite }, 'private, no-cache');
    await office.become('ada');
    await page.reload();
    await expect(shown(page)).toHaveText('ledger');
    await office.become('bob');
    await page.evaluate(() => window.host.refresh());
    await expect(page.getByRole('tab')).toHaveText(['rota']);

    await office.become('ada', 'office/ada');
    await page.goto(office.site.url);
    await expect.poll(() => stored(page)).toContain('ledger');
    expect(await stored(page), 'a private manifest is kept only under a name').not.toContain('rota');
    office.status = 500;
    await page.reload();
    await expect(shown(page)).toHaveText('ledger');
    await office.become('bob', 'office/bob');
    await page.reload();
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
    await expect(page.getByRole('tab')).toHaveCount(0);
  });
});

test('PRT-9 a shell that asks for nothing shows a notice after a 401, and no stored module', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(/401/);
  const site = await openSite({
    shell: await buildTeam('portal', { shell: true }),
    modules: [await simple('ledger')],
  });
  await page.goto(site.url);
  await page.waitForFunction(() => JSON.stringify(localStorage).includes('ledger'));
  site.misbehave('manifest.json', (_, response) => response.writeHead(401).end());
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Sign in again');
  await expect(page.getByText('Page not found')).toHaveCount(0);
  await expect(page.getByRole('tab')).toHaveCount(0);
});

test('PRT-9 an ended session keeps unsaved work and announces no removal, but a removal after it does', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(/401/);
  const form = 'export const View = () => <input aria-label="Note" />;';
  const site = await openSite({
    shell: await buildTeam('portal', { shell: true }),
    modules: [await buildTeam('form', { files: { 'src/view.tsx': form } }), await simple('ledger')],
  });
  const note = page.getByLabel('Note');
  const removal = page.getByText('taken off this site');
  async function answer(status, json) {
    await page.route('**/manifest.json', (route) => route.fulfill({ status, json }));
    await page.evaluate(() => dispatchEvent(new Event('mullion:check')));
  }
  await page.goto(`${site.url}form`);
  await note.pressSequentially('Ha');

  await answer(401, {});
  await expect(page.getByRole('tab')).toHaveCount(1);
  await note.pressSequentially('lf');
  await expect(note).toHaveValue('Half');
  await expect(removal).toHaveCount(0);

  await answer(200, { modules: [] });
  await expect(page.getByRole('alert')).toHaveCount(0);
  await note.pressSequentially('!');
  await expect(removal).toBeVisible();
  await expect(note).toHaveValue('Half!');
});

test('PRT-10 a second origin gets its cookie for entries, chunks and upgrades', async ({
  page,
  openSite,
  secondOrigin,
  context,
}) => {
  const site = await openSite({
    shell: await buildTeam('portal', { shell: true, mullion: { credentials: [secondOrigin.origin] } }),
    settings: { pollSeconds: 0.2 },
  });
  await context.addCookies([{ name: 'pass', value: 'yes', url: secondOrigin.url }]);
  secondOrigin.misbehave('/', ({ headers }, response, serve) => {
    if (headers.cookie !== 'pass=yes') return response.writeHead(401).end();
    const { writeHead } = response;
    const allowing = {
      'Access-Control-Allow-Origin': site.origin,
      'Access-Control-Allow-Credentials': 'true',
    };
    response.writeHead = (status, fields) => writeHead.call(response, status, { ...fields, ...allowing });
    serve();
  });
  const files = {
    'src/part.tsx':
      "import { useModuleContext } from '@mullion/infrastructure/react'; export default () => <output>Lazy {useModuleContext().version}</output>;",
    'src/view.tsx': "import { lazy } from 'react'; export const View = lazy(() => import('./part.tsx'));",
  };
  const entry = await secondOrigin.addRelease(await buildTeam('guarded', { files }));
  site.editManifest(({ modules }) => modules.push(entry));
  await page.goto(site.url);
  await expect(shown(page)).toHaveText('Lazy 1.0.0');
  expect(secondOrigin.requests, 'the preload was used').toHaveLength(2);
  site.editManifest(({ modules }) => (modules[0].version = '2.0.0'));
  await expect(shown(page)).toHaveText('Lazy 2.0.0');
});

test('PRT-11 a set-up script lets publish verify behind a sign-in, with a catalog from an API', async ({
  openSite,
  team,
}) => {
  test.slow();
  const shell = shellWith(
    `const catalog = { read: async () => (window.modules ??= await (await fetch('/api/modules')).json()) };
    const Door = ({ children }) => document.cookie === 'user=ada' ? children : <button onClick={() => { document.cookie = 'user=ada'; location.reload(); }}>Sign in</button>;
    start({ catalog, providers: Door });`,
    { manifest: false },
  );
  const site = await openSite({ shell: await buildTeam('portal', shell) });
  const project = team('ledger', {
    files: {
      'src/view.tsx': 'export const View = () => <p>Ledger</p>;',
      'sign-in.ts': `import type { VerificationSetUp } from '@mullion/cli';
        const setUp: VerificationSetUp = async (page, { url, manifest }) => {
          await page.route('**/api/modules', (route) => route.fulfill({ json: manifest }));
          await page.goto(url);
          await page.getByRole('button', { name: 'Sign in' }).click();
          await page.getByRole('heading').waitFor();
        };
        export default setUp;`,
      'broken.js': "export default () => { throw new Error('Wrong password'); };",
    },
  });
  const publish = (dist, script) => [
    'publish',
    dist,
    '--site',
    site.dir,
    '--setup',
    join(project.folder, script),
  ];
  const { dist } = await project.build();
  expect(await project.refusal(publish(dist, 'missing.js'))).toContain('does not exist');
  expect(await project.refusal(publish(dist, 'broken.js'))).toContain('Wrong password');
  expect(await project.run(publish(dist, 'sign-in.ts'))).toMatchObject({ ok: true, stderr: '' });

  project.write('src/view.tsx', "export const View = () => { throw new Error('Out of ink'); };");
  expect(await project.refusal(publish((await project.build('2.0.0')).dist, 'sign-in.ts'))).toContain(
    'Out of ink',
  );
});
