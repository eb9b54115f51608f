import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dev, problems, streamCut } from '../support/run-dev.ts';
import { expect, test } from './test.ts';

const strict = { mullion: { csp: undefined } };
const viewWith = (body, markup = '') => ({
  files: { 'src/view.tsx': `export function View() { ${body}; return <p>Text${markup}</p>; }` },
});
const addStyle =
  "document.head.append(Object.assign(document.createElement('style'), { textContent: 'p { color: red }' }))";
const styleLine = `"csp": { "style-src": ["'unsafe-inline'"] }`;

test('STK-2 publish refuses what the policy blocks, and the lines that it names allow it', async ({
  team,
  openPortal,
  secondOrigin,
}) => {
  const other = new URL(secondOrigin.url).origin;
  const project = team(
    'blocked',
    viewWith(
      `${addStyle}; WebAssembly.compile(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0])).catch(() => {})`,
      `<img alt="" src="${other}/a.png" /><iframe title="Frame" src="${other}/frame" />`,
    ),
  );
  const [site, { dist }] = await Promise.all([openPortal(strict), project.build()]);
  const before = readFileSync(join(site.dir, 'manifest.json'));
  const refusal = await project.refusal(['publish', dist, '--site', site.dir]);
  expect(readFileSync(join(site.dir, 'manifest.json'))).toEqual(before);
  expect(refusal).toContain("shell's package.json");

  const csp = Object.assign({}, ...refusal.match(/(?<="csp": ).*/g).map((line) => JSON.parse(line)));
  expect(csp).toEqual({
    'style-src': ["'unsafe-inline'"],
    'script-src': ["'wasm-unsafe-eval'"],
    'img-src': [other],
    'frame-src': [other],
  });
  const mended = await openPortal({ mullion: { csp } });
  expect(await project.run(['publish', dist, '--site', mended.dir])).toMatchObject({ ok: true, stderr: '' });

  await test.step('a shell that would block it again is refused', async () => {
    const shell = team('portal', { shell: true, ...strict });
    expect(
      await shell.refusal(['publish', (await shell.build('2.0.0')).dist, '--site', mended.dir]),
    ).toContain(styleLine);
  });
});

test("STK-2 publish does not blame a module for another's violation, and warns of one that needs a click", async ({
  team,
  openPortal,
}) => {
  const innocent = team('innocent', viewWith('', `<button onClick={() => { ${addStyle} }}>Later</button>`));
  const [site, { dist }, guilty] = await Promise.all([
    openPortal(strict),
    innocent.build(),
    team('guilty', {
      files: { 'src/module.tsx': 'export const activate = () => { try { new Function("") } catch {} };' },
      mullion: { views: [] },
    }).build(),
  ]);
  await site.addModule(guilty.dist);
  const { ok, stderr } = await innocent.run(['publish', dist, '--site', site.dir]);
  expect(ok, stderr).toBe(true);
  expect(stderr).toMatch(/without innocent 1.0.0 too: .*eval/);
  expect(stderr).toContain(styleLine);
});

test('STK-2 dev shows what the policy blocks, in the page and the terminal', async ({
  page,
  team,
  openPortal,
  start,
  allowErrors,
}) => {
  allowErrors(streamCut, /CSP violation|Content Security Policy/);
  const project = team('blocked', viewWith(addStyle));
  const { url, log } = await start(dev('--site', (await openPortal(strict)).dir), project.folder);
  await page.goto(url);
  await expect(problems(page)).toContainText(styleLine);
  expect(log()).toContain(styleLine);
  project.write('src/view.tsx', viewWith('').files['src/view.tsx']);
  await expect(problems(page)).toBeHidden();
});

test('STK-3 a csp setting has its effect beside a linked stylesheet, and none means none', async ({
  page,
  openPortal,
  allowErrors,
}) => {
  allowErrors(/CSP violation: img-src|img-src 'none'/);
  const site = await openPortal({
    mullion: { csp: { 'style-src': ["'unsafe-inline'"], 'img-src': ["'none'"] } },
    files: {
      'src/index.html':
        '<!doctype html><html lang="en"><head><link rel="stylesheet" href="page.css"></head><body><div id="root"></div></body></html>',
      'src/page.css': 'h1 { color: rgb(1, 2, 3); }',
    },
  });
  await page.goto(site.url);
  await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await page.addStyleTag({ content: 'h1 { color: rgb(4, 5, 6); }' });
  await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(4, 5, 6)');
  const image = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
  await expect(page.evaluate((src) => Object.assign(new Image(), { src }).decode(), image)).rejects.toThrow();
});

test('STK-3 a directive that a meta tag cannot carry gets a warning that names the header', async ({
  team,
}) => {
  const { dist, warnings } = await team('portal', {
    shell: true,
    mullion: { csp: { 'frame-ancestors': ["'none'"] } },
  }).build();
  expect(warnings).toContain("Content-Security-Policy: frame-ancestors 'none'");
  expect(readFileSync(join(dist, 'index.html'), 'utf8')).not.toContain('frame-ancestors');
});

test('STK-13 publish passes Zod with a warning, and refuses code that needs eval', async ({
  team,
  openPortal,
}) => {
  const zod = team('schema', {
    packages: ['zod'],
    files: {
      'src/view.tsx': `import { z } from 'zod';
        export const View = () => <p>{z.object({ a: z.string() }).parse({ a: 'ok' }).a}</p>;`,
    },
  });
  const needy = team('needy', viewWith('new Function("")'));
  const [site, first, second] = await Promise.all([openPortal(), zod.build(), needy.build()]);
  expect(await needy.refusal(['publish', second.dist, '--site', site.dir])).toContain("'unsafe-eval'");
  expect(await zod.run(['publish', first.dist, '--site', site.dir])).toMatchObject({
    ok: true,
    stderr: expect.stringMatching(/only a probe.*eval/),
  });
});
