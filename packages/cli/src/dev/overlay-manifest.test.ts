import { overlayManifest } from './overlay-manifest.ts';

it("gives a local build the site's settings, and nothing that describes a foreign remote of its name", () => {
  const local = { name: 'chart', entry: 'local/remote-entry.js' };
  const foreign = {
    name: 'chart',
    entry: 'chart.js',
    type: 'module',
    expose: './Chart',
    region: 'Main',
  } as const;
  const { modules } = overlayManifest(
    { modules: [{ ...foreign, settings: { unit: 'kg' } }] },
    { local: [local], tools: [] },
  );
  expect(modules).toEqual([{ ...local, settings: { unit: 'kg' } }]);
});

it("HLT-3 leaves the site's monitor out, wherever it is set", () => {
  const settings = { monitor: '/health', unit: 'kg' };
  const local = { name: 'chart', entry: 'local/remote-entry.js' };
  const modules = [{ ...local, settings }, { name: 'other', settings }, null];
  expect(overlayManifest({ settings, modules }, { local: [local], tools: [], settings })).toEqual({
    settings: { unit: 'kg' },
    modules: [{ ...local, settings: { unit: 'kg' } }, { name: 'other', settings: { unit: 'kg' } }, null],
  });
});
