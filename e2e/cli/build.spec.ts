import { build } from '@mullion/cli';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { listFiles } from '../../scripts/workspace/list-files.js';
import { buildModule, buildShell, expect, runMullion, test, writeProject } from '../support/index.ts';

const integrity = (bytes) => `sha384-${createHash('sha384').update(bytes).digest('base64')}`;
const snapshot = (folder) =>
  Object.fromEntries(
    listFiles(folder).map((file) => [relative(folder, file), integrity(readFileSync(file))]),
  );
const recordOf = (dist) => JSON.parse(readFileSync(join(dist, 'release.json'), 'utf8'));
const image = `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"><!--${'.'.repeat(5000)}--></svg>`;

const tiny = { mullion: { name: 'tiny' }, files: { 'module.ts': 'export const answer = 42;' } };

const rich = {
  name: 'rich',
  mullion: { load: 'idle', dependsOn: ['tiny'], requires: { zustand: '>=5.0.0' } },
  files: {
    'module.tsx': `
      import { useState } from 'react';
      import { shallow } from 'zustand/shallow';
      import './plain.css';
      import styles from './card.module.css';
      window.evaluated = true;
      export const View = () => <p className={styles.card} />;
      export { useState, shallow, styles };
      export const loadLazy = () => import('./lazy.ts');`,
    'lazy.ts': `import './lazy.css'; export { createStore } from 'zustand/vanilla';`,
    'lazy.css': '.lazy { animation: spin 1s }',
    'plain.css': `
      @import './imported.css';
      html > body .a, :root, :where(body) .b { margin: 0 }
      @keyframes spin { to { rotate: 1turn } }
      .c { animation: spin var(--time); background: url(./large.svg); content: ";animation:spin" }`,
    'imported.css': '.imported { color: red }',
    'card.module.css': `.card { composes: base from './base.module.css'; color: blue }`,
    'base.module.css': '.base { padding: 0 }',
    'large.svg': image,
  },
};

// Speaks to a container as the host does, so these tests hold the build's side of that contract alone.
const probe = {
  mullion: { manifest: false, title: 'A </title> & B', csp: { 'frame-src': ['https://frames.example'] } },
  files: {
    'main.ts': `
      import { shellInfo } from '@mullion/host/shell-info';
      import { shellShares } from '@mullion/host/shell-shares';
      import './adopted.css';
      const announce = (src) => new Promise((resolve) => {
        const script = Object.assign(document.createElement('script'), { src, onload: () => resolve(script.mullion) });
        document.head.append(script);
      });
      async function load({ container, shares }) {
        const scope = {};
        for (const request of shares) {
          const exports = await shellShares[request]();
          scope[request] = { 0: { get: () => () => exports, loaded: 1, from: 'shell', eager: true } };
        }
        await self[container].init(scope);
        return (await self[container].get('./module'))();
      }
      const markup = '</script><!--<script>$&';
      window.probe = { shellInfo, shellShares, announce, load, markup, loadLazy: () => import('./lazy.ts') };`,
    'lazy.ts': `export { default as image } from './large.svg';`,
    'adopted.css': 'body { margin: 3px }',
    'frame.css': 'body { padding: 5px; background: url(./large.svg) }',
    'index.html':
      '<!doctype html>\r\n<html lang="en"><head><meta charset="utf-8"><link rel="stylesheet" href="./frame.css">' +
      '<style>\r\nbody { top: 7px }</style></head><body></body></html>',
    'large.svg': image,
  },
};

test.describe('a module', () => {
  test('is one request, runs only when asked, and takes its shares from the shell', async ({
    page,
    openSite,
  }) => {
    const site = await openSite({ shell: await buildShell(probe) }, { subPath: 'team/app' });
    const entry = await site.addRelease(await buildModule(rich));
    await page.goto(site.url);

    const seen = await page.evaluate(async (url) => {
      const announced = await window.probe.announce(url);
      const early = { evaluated: window.evaluated, styles: announced.styles.length };
      const exports = await window.probe.load(announced);
      return { announced, early, sameReact: exports.useState === window.probe.shellShares.react().useState };
    }, entry.entry);

    expect(seen.early).toEqual({ evaluated: undefined, styles: 0 });
    expect(seen.sameReact).toBe(true);
    expect(seen.announced).toMatchObject({ format: 1, requires: entry.requires });
    expect(seen.announced.shares).toEqual(['react', 'react/jsx-runtime', 'zustand/vanilla']);
    expect(entry).toMatchObject({ load: 'idle', dependsOn: ['tiny'] });
    expect(entry.requires).toEqual({
      '@mullion/infrastructure': expect.stringMatching(/^\^1\./),
      react: expect.stringMatching(/^\^19\./),
      zustand: '>=5.0.0',
    });
    expect(site.requests.filter((path) => path.includes('/modules/'))).toEqual([`/team/app/${entry.entry}`]);
  });

  test('F-11 F-14 hands over styles that are its own, with absolute URLs', async ({ page, openSite }) => {
    const site = await openSite({ shell: await buildShell(probe) }, { subPath: 'team/app' });
    const entries = [rich, { ...rich, name: 'twin' }].map(
      async (sources) => await site.addRelease(await buildModule(sources)),
    );
    await page.goto(site.url);
    const load = async (entry) =>
      page.evaluate(
        async (url) => {
          const announced = await window.probe.announce(url);
          const exports = await window.probe.load(announced);
          const late = [];
          announced.onStyle = (css) => late.push(css);
          await exports.loadLazy();
          return { plain: announced.styles[0], late, card: exports.styles.card };
        },
        (await entry).entry,
      );
    const [own, twin] = [await load(entries[0]), await load(entries[1])];

    const spin = /@keyframes (spin_\w+)/.exec(own.plain)![1];
    expect(own.plain).toContain('.imported{color:red}');
    expect(own.plain).toContain(':scope .a,:scope,:where(:scope) .b{');
    expect(own.plain).toContain(`animation:${spin} var(--time)`);
    expect(own.plain).toContain('";animation:spin"');
    expect(own.plain).toContain(`url("${site.url}modules/rich/1.0.0/assets/`);
    expect(own.late).toEqual([expect.stringContaining(spin)]);
    expect(own.card).toMatch(/^card_\S+ base_\S+$/);
    expect(twin.plain).not.toContain(spin);
    for (const name of own.card.split(' ')) expect(twin.card).not.toContain(name);
  });

  test('F-4 never runs a lazy chunk whose bytes changed, nor does a shell', async ({
    page,
    openSite,
    allowErrors,
  }) => {
    allowErrors('integrity');
    const site = await openSite({ shell: await buildShell(probe) });
    const { entry } = await site.addRelease(await buildModule(rich));
    const undo = site.misbehave(/chunk-.*\.js$/, (_, response) =>
      response.writeHead(200, { 'Content-Type': 'text/javascript' }).end('window.tampered = true'),
    );
    await page.goto(site.url);
    const loadBoth = () =>
      page.evaluate(async (url) => {
        window.remote ??= await window.probe.load(await window.probe.announce(url));
        const results = await Promise.allSettled([window.remote.loadLazy(), window.probe.loadLazy()]);
        return [...results.map(({ status }) => status), window.tampered];
      }, entry);

    expect(await loadBoth()).toEqual(['rejected', 'rejected', undefined]);
    undo();
    expect(await loadBoth()).toEqual(['fulfilled', 'fulfilled', undefined]);
  });

  test('carries under 2 kB of runtime, and lists its files with their hashes', async () => {
    const dist = await buildModule({
      name: 'small',
      files: { 'module.tsx': 'export const View = () => <p />;' },
    });
    const { 'release.json': record, ...files } = snapshot(dist);

    expect(brotliCompressSync(readFileSync(join(dist, 'remote-entry.js'))).length).toBeLessThan(2000);
    expect(recordOf(dist)).toMatchObject({
      kind: 'module',
      files,
      release: { integrity: files['remote-entry.js'] },
    });
  });

  test('gets another container name when only its code changes', async () => {
    const containerOf = async (code) => {
      const dist = await buildModule({ name: 'tiny', files: { 'module.ts': code } });
      return /"container":"(\w+)"/.exec(readFileSync(join(dist, 'remote-entry.js'), 'utf8'))![1];
    };
    expect(await containerOf('export const a = 1;')).not.toBe(await containerOf('export const a = 2;'));
  });
});

test('a shell is one page under a strict policy, and works under a sub-path', async ({ page, openSite }) => {
  const site = await openSite({ shell: await buildShell(probe) }, { subPath: 'a/b' });
  await page.goto(site.url);

  await expect(page).toHaveTitle('A </title> & B');
  await expect(page.locator('body')).toHaveCSS('margin', '3px');
  await expect(page.locator('body')).toHaveCSS('padding', '5px');
  await expect(page.locator('body')).toHaveCSS('top', '7px');
  expect(site.requests.filter((path) => !path.endsWith('.svg'))).toEqual(['/a/b/']);
  expect(await page.evaluate(() => window.probe.markup)).toBe('</script><!--<script>$&');
  expect(await page.evaluate(() => window.probe.shellInfo)).toMatchObject({
    version: '1.0.0',
    manifest: false,
  });

  const policy = await page.locator('meta[http-equiv]').getAttribute('content');
  expect(policy).not.toContain('unsafe');
  expect(policy).toContain("frame-src 'self' https://frames.example");

  await page.evaluate(() => history.pushState(null, '', '/elsewhere/'));
  const url = await page.evaluate(async () => (await window.probe.loadLazy()).image);
  expect(await (await fetch(url)).text()).toBe(image);
});

for (const [kind, sources] of Object.entries({
  module: { ...rich, mullion: { name: 'rich' } },
  shell: { ...probe, mullion: { shell: true } },
})) {
  test(`a ${kind} builds to the same bytes wherever its folder is`, async ({ tempDir }) => {
    const near = await build({ folder: writeProject(join(tempDir, 'near'), sources) });
    const far = await build({ folder: writeProject(join(tempDir, 'far/below/with space'), sources) });
    expect(snapshot(far.out)).toEqual(snapshot(near.out));
  });
}

test('rebuilding one remote changes no file of any other', async ({ tempDir }) => {
  const write = (name, code) =>
    writeProject(join(tempDir, name), { mullion: { name }, files: { 'module.ts': code } });
  const buildBoth = async (code) => [
    snapshot((await build({ folder: write('changed', code) })).out),
    snapshot((await build({ folder: write('other', 'export const b = 1;') })).out),
  ];
  const before = await buildBoth('export const a = 1;');
  const after = await buildBoth('export const a = 2;');

  expect(after[0]).not.toEqual(before[0]);
  expect(after[1]).toEqual(before[1]);
});

test.describe('mullion build', () => {
  test('takes its folder, version and origins from flags', async ({ tempDir }) => {
    const shell = {
      mullion: { shell: true, manifest: false },
      files: { 'main.js': 'document.title = "a";' },
    };
    const args = ['build', '--out', 'a/b', '--release', '2.0.0', '--allow-origin', 'https://cdn.example/'];
    expect(await runMullion(args, writeProject(tempDir, shell))).toMatchObject({ ok: true });

    const out = join(tempDir, 'a/b');
    expect(recordOf(out).release).toMatchObject({
      version: '2.0.0',
      allowedOrigins: ['https://cdn.example'],
    });
    expect(readFileSync(join(out, 'index.html'), 'utf8')).toContain(
      "script-src 'self' https://cdn.example 'sha256-",
    );
  });

  test('keeps the last build when one fails, and prints no stack', async ({ tempDir }) => {
    const { out } = await build({ folder: writeProject(tempDir, tiny) });
    const before = snapshot(out);
    writeFileSync(join(tempDir, 'src/module.ts'), 'export const = 1;');

    const { ok, stderr } = await runMullion(['build'], tempDir);
    expect(ok).toBe(false);
    expect(stderr).toContain('src/module.ts');
    expect(stderr).not.toMatch(/^\s+at |backtrace/im);
    expect(snapshot(out)).toEqual(before);
  });

  test('replaces no folder that holds a file of someone else', async ({ tempDir }) => {
    const folder = writeProject(tempDir, tiny);
    await expect(build({ folder, out: 'src' })).rejects.toMatchObject({ code: 'OUT_NOT_A_BUILD' });
    mkdirSync(join(folder, 'dist'));
    await build({ folder });
    writeFileSync(join(folder, 'dist/notes.txt'), 'mine');
    await expect(build({ folder })).rejects.toThrow("'notes.txt'");
    expect(readdirSync(folder).sort()).toEqual(['dist', 'node_modules', 'package.json', 'src']);
  });

  const withCode = (code, files = {}) => ({ files: { 'module.ts': code, ...files } });
  for (const [title, change, message] of [
    ['F-31 refuses a name that holds ../', { mullion: { name: '../up' } }, 'mullion.name is "../up"'],
    ['F-31 refuses a version that holds ../', { version: '1.0.0/../..' }, 'version is "1.0.0/../.."'],
    ['asks for the mullion key', { mullion: undefined }, 'needs a "mullion" object'],
    ['asks for a name', { mullion: {} }, 'mullion.name is missing'],
    [
      'names a misspelt field',
      { mullion: { name: 'a', dependOn: [] } },
      'mullion.dependOn is not a known field',
    ],
    ['names a bad release field', { mullion: { name: 'a', dependsOn: 'b' } }, 'mullion.dependsOn is "b"'],
    [
      'refuses a policy in an origin',
      { mullion: { shell: true, allowedOrigins: ['https://a; b'] } },
      'must be an origin',
    ],
    ['asks for an entry', { files: {} }, 'src/module.ts or .tsx'],
    ['names a missing import', withCode("import './gone.ts';"), './gone.ts'],
    ['bundles no second React', withCode("import 'react-dom/server';"), "does not share 'react-dom/server'"],
    ['places an error in CSS', withCode("import './a.css';", { 'a.css': '\n..a {}' }), 'src/a.css:2:'],
  ]) {
    test(title, async ({ tempDir }) => {
      await expect(build({ folder: writeProject(tempDir, { ...tiny, ...change }) })).rejects.toThrow(message);
      expect(existsSync(join(tempDir, 'dist'))).toBe(false);
    });
  }
});

test('a build warns of each worker that reaches a shared package, however late', async ({ tempDir }) => {
  const files = {
    'module.ts': ['plain', 'lazy']
      .map((name) => `new Worker(new URL('./${name}.ts', import.meta.url));`)
      .join(''),
    'plain.ts': 'postMessage(1);',
    'lazy.ts': "import('./job.ts');",
    'job.ts': "import { version } from 'react'; postMessage(version);",
  };
  const { warnings } = await build({ folder: writeProject(tempDir, { ...tiny, files }) });
  expect(warnings).toEqual([expect.stringMatching(/src\/lazy\.ts\nThis worker will fail .* 'react'/)]);
});

test('each command has help with an example', async () => {
  for (const command of ['build', 'serve']) {
    expect((await runMullion([command, '--help'])).stdout).toContain(`Example:\n  mullion ${command}`);
  }
});
