import { test as base, expect } from '../support/index.ts';
import { buildPortal, fixtures as others } from './fixtures.ts';
import { shop } from './shop.ts';

export { expect };

const fixtures = { ...others, shop };

/** Runs in the page first. Code that awaits `pass(name)` stops there while `setup.gates` lists that name. */
function preparePage(setup) {
  const gates = Object.fromEntries((setup.gates ?? []).map((name) => [name, Promise.withResolvers()]));
  const notes = [];
  Object.assign(globalThis, {
    setup,
    gates,
    noted: notes,
    reports: [],
    note: (text) => void notes.push(text),
    async pass(name) {
      notes.push(`at ${name}`);
      await gates[name]?.promise;
    },
  });
}

/** A site, with what its teams do to it, and what can be seen of it in one page. */
function createPortal(page, site) {
  const histories = new Map();

  async function edit(change) {
    site.editManifest((manifest) => {
      manifest.revision++;
      change(manifest);
    });
    // Not awaited in the page, as a release may wait there for as long as the test likes.
    await page.evaluate(() => void globalThis.host?.refresh());
  }

  /** Lists the last of these releases, with the one before as its fallback, as the CLI does. */
  function list(name, releases) {
    histories.set(name, releases);
    const [live, earlier] = releases.toReversed();
    const fallback = earlier && { ...earlier, name: undefined, load: undefined };
    return edit(({ modules }) => {
      const index = modules.findIndex((entry) => entry.name === name);
      modules.splice(index < 0 ? modules.length : index, 1, ...(live ? [{ ...live, fallback }] : []));
    });
  }

  const describe = (name) =>
    page.evaluate((name) => {
      const { state, version, waiting } = globalThis.host.context.modules.get(name) ?? {};
      return { state, version, waiting };
    }, name);

  const portal = {
    site,
    edit,
    list,
    describe,
    releasesOf: (name) => histories.get(name) ?? [],
    async publish(name, ...versions) {
      for (const version of versions)
        await list(name, [...portal.releasesOf(name), await site.addRelease(await fixtures[name](version))]);
    },
    rollBack: (name) => list(name, portal.releasesOf(name).slice(0, -1)),
    remove: (name) => list(name, []),

    prepare: (other, setup) => other.addInitScript(preparePage, setup),
    /** Goes to the site, without waiting for its modules. */
    async visit(setup = {}) {
      await portal.prepare(page, setup);
      await page.goto(site.url, { waitUntil: 'commit' });
    },
    async open(tab, setup = {}) {
      await portal.visit(setup);
      await portal.started();
      await portal.show(tab);
    },
    async started() {
      await page.waitForFunction(() => globalThis.host);
      await page.evaluate(() => globalThis.host.started);
    },
    /** Reads the manifest, and waits for all that follows from it. */
    refresh: () => page.evaluate(() => globalThis.host.refresh()),
    change: (setup) => page.evaluate((setup) => void Object.assign(globalThis.setup, setup), setup),
    reach: (gate) => expect.poll(portal.noted).toContain(`at ${gate}`),
    openGate: (gate) => page.evaluate((gate) => globalThis.gates[gate].resolve(), gate),

    show: (name) => page.getByRole('tab', { name, exact: true }).click(),
    press: (name) => portal.button(name).click(),
    button: (name) => page.getByRole('button', { name, exact: true }),
    field: (name) => page.getByRole('textbox', { name, exact: true }),
    text: (text) => page.getByText(text, { exact: true }).filter({ visible: true }),
    async openDocuments(...ids) {
      for (const id of ids)
        await page.evaluate(
          async (id) => void (await globalThis.host.context.regions.navigate('Main', `doc?id=${id}`)),
          id,
        );
    },

    noted: () => page.evaluate(() => globalThis.noted ?? []),
    reports: () => page.evaluate(() => globalThis.reports),
    errors: async () => (await portal.reports()).filter(({ level }) => level === 'error'),
    expectRuns: (name, version) =>
      expect.poll(() => describe(name)).toEqual({ state: 'ready', version, waiting: undefined }),
    /** `next` is undefined for a removal. */
    expectWaits: (name, { on = '1.0.0', next, reason = 'work' }) =>
      expect
        .poll(() => describe(name))
        .toEqual({
          state: 'ready',
          version: on,
          waiting: { version: next, reason, message: expect.stringMatching(/\w/) },
        }),
  };
  return portal;
}

export const test = base.extend<{ portal: ReturnType<typeof createPortal> }>({
  async portal({ page, openSite }, provide) {
    // The page looks at the manifest only when it is told to, so no request is under way when the clock jumps.
    await provide(
      createPortal(page, await openSite({ shell: await buildPortal(), settings: { pollSeconds: 0 } })),
    );
  },
});
