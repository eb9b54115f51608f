import { text } from 'node:stream/consumers';
import { buildFrame } from '../offline/test.ts';
import { createDistWriter } from '../release/write-dist.ts';
import { expect, runMullion, test as base } from '../support/index.ts';

export { expect };

/** A release that shows its version and a button. `code` runs in `activate`, and `onClick` in the button. */
function writeRelease(dist, name, version, { code = '', onClick = '' } = {}) {
  return dist.module(name, version, {
    views: [{ region: 'MathRegion', id: name, title: name }],
    code: `${code}; context.regions.add('MathRegion', { id: '${name}', title: '${name}', mount(element) {
      element.append(Object.assign(document.createElement('button'), { textContent: '${name} ${version}', onclick() { ${onClick} } }));
    } });`,
  });
}

export const test = base.extend({
  /** A site whose pages report to a stand-in, which keeps each report as a line of `heard`. */
  async site({ openSite, tempDir }, provide) {
    const shell = await buildFrame('1.0.0', {
      options: 'beforeReport: (report) => (window.edit ? window.edit(report) : report)',
    });
    const site = await openSite({ shell, settings: { monitor: 'health' } });
    const dist = createDistWriter(tempDir);
    const [heard, received] = [[], []];
    site.misbehave(/^\/health$/, async (request, response) => {
      const body = await text(request);
      received.push({ headers: request.headers, body });
      for (const { module, version, step, kind } of JSON.parse(body).reports)
        heard.push(`${module} ${version} ${kind} ${step}`.trim());
      response.writeHead(204).end();
    });
    async function publish(name, version, { canary, ...release } = {}) {
      const flags = canary === undefined ? [] : ['--canary', String(canary)];
      const folder = writeRelease(dist, name, version, release);
      const { stderr, ok } = await runMullion([
        'publish',
        folder,
        '--site',
        site.dir,
        '--no-verify',
        ...flags,
      ]);
      expect(ok, stderr).toBe(true);
    }
    await provide({ ...site, heard, received, publish });
  },
});

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const check = (page) => page.evaluate(() => dispatchEvent(new Event('mullion:check')));

/** Waits until the page has had its turn to send what it would, and the server has answered that. */
export const settle = (page) =>
  page.evaluate(async () => {
    await new Promise((done) => setTimeout(done));
    await fetch('manifest.json', { cache: 'no-store' });
  });
