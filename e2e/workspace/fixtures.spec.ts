import { buildModule, buildShell, expect, test } from '../support/index.ts';

const blank = async () => ({
  shell: await buildShell({
    mullion: { manifest: false },
    files: { 'main.ts': 'document.title = "Blank";' },
  }),
});

for (const [fault, cause] of Object.entries({
  'a console error': () => console.error('broken'),
  'an uncaught error': () => reportError(new Error('broken')),
})) {
  test(`the guard fails a test on ${fault}`, async ({ page, openSite }) => {
    await page.goto((await openSite(await blank())).url);
    await page.evaluate(cause);
    test.fail();
  });
}

test('the guard fails a test on a CSP violation, even where errors are allowed', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors();
  await page.goto((await openSite(await blank())).url);
  await page.evaluate(async () => {
    const violated = new Promise((resolve) => addEventListener('securitypolicyviolation', resolve));
    document.body.setAttribute('style', 'color: red');
    await violated;
  });
  test.fail();
});

test('a second origin serves a release with CORS, and can be stopped and started', async ({
  secondOrigin,
}) => {
  const { entry } = await secondOrigin.addRelease(
    await buildModule({ name: 'far', files: { 'module.ts': 'export {};' } }),
  );
  await secondOrigin.stop();
  await expect(fetch(entry)).rejects.toThrow();
  await secondOrigin.start();
  const { status, headers } = await fetch(entry);
  expect([status, headers.get('access-control-allow-origin')]).toEqual([200, '*']);
});
