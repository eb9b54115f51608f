import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { dev, streamCut } from '../support/run-dev.ts';
import { expect, test } from './test.ts';

const files = {
  'src/forty.ts': 'export default 40;',
  'src/one.txt': '1'.padEnd(5000),
  'src/inner.ts': "import('./forty.ts').then((forty) => postMessage(forty.default)); export {};",
  // It has a chunk, an asset and a worker of its own.
  'src/sum.ts': `import one from './one.txt';
    onmessage = ({ data }) => {
      new Worker(new URL('./inner.ts', import.meta.url)).onmessage = async (forty) =>
        postMessage(data + forty.data + Number(await (await fetch(one)).text()));
    };`,
  'src/shared.ts': 'let count = 40; onconnect = ({ ports }) => ports[0].postMessage(++count); export {};',
  'src/view.tsx': `import { useState } from 'react';
    import Imported from './sum.ts?worker';
    import address from './sum.ts?worker&url';
    import Shared from './shared.ts?sharedworker';
    const ways = [
      () => new Imported(),
      () => new Worker(new URL('./sum.ts', import.meta.url), { type: 'module' }),
      () => new Worker(address),
      () => (new Shared(), new Shared().port),
    ];
    const ask = (start) => new Promise((done) => Object.assign(start(), { onmessage: ({ data }) => done(data) }).postMessage(1));
    export function View() {
      const [answers, setAnswers] = useState([]);
      return <><button onClick={() => Promise.all(ways.map(ask)).then(setAnswers)}>Ask</button><output>{answers.join()}</output></>;
    }`,
};

async function expectAnswers(page) {
  await page.getByRole('button', { name: 'Ask' }).click();
  await expect(page.getByRole('status')).toHaveText('42,42,42,42');
}

test('STK-16 workers of a module on a second origin run, under a policy that is no looser', async ({
  page,
  team,
  openPortal,
  secondOrigin,
}) => {
  const site = await openPortal({ mullion: { allowedOrigins: [new URL(secondOrigin.url).origin] } });
  const entry = await secondOrigin.addRelease((await team('sums', { files }).build()).dist);
  site.editManifest(({ modules }) => modules.push(entry));
  await page.goto(`${site.url}sums`);
  await expectAnswers(page);
  expect(readFileSync(join(site.dir, 'index.html'), 'utf8')).not.toMatch(/worker-src|script-src[^;]*blob:/);

  // The second origin's port on another name is not allowed.
  const src = encodeURIComponent(entry.entry.replace('127.0.0.1', 'localhost'));
  const refusal = await page.evaluate(
    (url) =>
      new Promise((resolve) => {
        new Worker(url).onerror = (event) => {
          event.preventDefault();
          resolve(event.message);
        };
      }),
    `/shell/1.0.0/start-worker.js?src=${src}`,
  );
  expect(refusal).toContain('does not allow workers from http://localhost');
});

test('STK-16 in a page that has no script to start them from, they run if blob: is allowed', async ({
  page,
  team,
  openPortal,
  secondOrigin,
}) => {
  const site = await openPortal({
    mullion: { allowedOrigins: [new URL(secondOrigin.url).origin], csp: { 'worker-src': ['blob:'] } },
  });
  const file = join(site.dir, 'index.html');
  writeWhole(file, readFileSync(file, 'utf8').replace(/<meta name="mullion-worker-starter".*?>/, ''));
  const entry = await secondOrigin.addRelease((await team('sums', { files }).build()).dist);
  site.editManifest(({ modules }) => modules.push(entry));
  await page.goto(`${site.url}sums`);
  await expectAnswers(page);
});

test("STK-16 they run from the page's own origin too, as in dev", async ({
  page,
  team,
  start,
  allowErrors,
}) => {
  allowErrors(streamCut);
  await page.goto((await start(dev(), team('sums', { files }).folder)).url);
  await expectAnswers(page);
});
