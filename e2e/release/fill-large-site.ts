import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { listFiles } from '../../scripts/workspace/list-files.js';
import type { MockStore } from '../support/start-mock-store.ts';
import type { createDistWriter } from './write-dist.ts';

interface Size {
  readonly modules: number;
  readonly manifests: number;
}

/**
 * Writes a site as Mullion 1.0.0 would have left it, under `site/` in a mock store. The module `old` had its releases 1, 2
 * and 3 in the first revisions. Each later revision released another module, whose files are left out.
 */
export function fillLargeSite(
  store: MockStore,
  dist: ReturnType<typeof createDistWriter>,
  { modules, manifests }: Size,
): void {
  const releases = ['1', '2', '3'].map((version) => {
    const folder = dist.module('old', version);
    for (const file of listFiles(folder))
      store.put(`site/modules/old/${version}/${basename(file)}`, readFileSync(file));
    const { release } = JSON.parse(readFileSync(`${folder}/release.json`, 'utf8')) as {
      release: { integrity: string };
    };
    return { ...release, entry: `modules/old/${version}/remote-entry.js` };
  });

  function render(revision: number) {
    const others = Array.from({ length: modules - 1 }, (_, index) => {
      const name = `team-${index}`;
      const count = 2 + Math.max(0, Math.ceil((revision - 3 - index) / (modules - 1)));
      const release = (version: number) => ({
        version: `${version}.0.0`,
        entry: `modules/${name}/${version}.0.0/remote-entry.js`,
        integrity: releases[0]?.integrity,
        views: [{ region: 'MainRegion', id: name, title: name }],
      });
      return { name, ...release(count), load: 'on-demand', fallback: release(count - 1) };
    });
    const at = Math.min(revision, 3) - 1;
    const old = { name: 'old', ...releases[at], fallback: releases[at - 1] };
    return Buffer.from(JSON.stringify({ formatVersion: 1, revision, modules: [old, ...others] }, null, 2));
  }

  for (let revision = 1; revision <= manifests; revision++) {
    const modified = new Date(Date.now() - (manifests - revision) * 60 * 60 * 1000);
    store.put(`site/history/${revision}.json`, () => render(revision), { modified });
  }
  store.put('site/manifest.json', render(manifests + 1));
}

/** Adds the log that today's command would have written for `old`. */
export function addLog(store: MockStore): void {
  const entries = [1, 2, 3].map(
    (revision) =>
      (JSON.parse(String(store.items.get(`site/history/${revision}.json`)?.read())) as { modules: object[] })
        .modules[0],
  );
  const steps = entries.map((after, at) => ({
    name: 'old',
    revision: at + 1,
    before: entries[at - 1],
    after,
  }));
  store.put('site/.log/old.json', Buffer.from(JSON.stringify({ formatVersion: 1, steps })));
}
