import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildModule, buildShell } from '../../e2e/support/build-sources.ts';
import type { Site } from '../../e2e/support/create-site.ts';
import { integrityOf } from '../../packages/cli/dist/release/integrity-of.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { inventEntries } from '../measure/invent-entries.ts';

const shellSource = `
import { bootstrap } from '@mullion/host';
import { Region } from '@mullion/infrastructure/react';

const host = bootstrap({ shell: () => <><Region name="Items" kind="list" /><Region name="Features" /></> });
window.finished = host.started.then(() => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done({
  time: performance.now(),
  shown: document.querySelectorAll('p.item').length,
  routes: host.context.regions.get('Features').views().length,
})))));
`;

const moduleSource = `
import { defineEvent, defineModule } from '@mullion/infrastructure';
import './item.css';

export const item = defineModule({
  activate({ name, settings, regions, events, state }) {
    const store = state('pings', { version: 1, initial: { count: 0 } });
    events.subscribe(defineEvent('bench/pinged'), () => store.setState(({ count }) => ({ count: count + 1 })));
    for (let index = 0; index < (settings.views ?? 1); index++) {
      const id = name + '-' + index;
      regions.add('Items', { id, order: (index * 7919) % 1000, view: () => <p className="item">{id}</p> });
    }
  },
});
`;

export interface Scenario {
  readonly label: string;
  /** The smaller of its two sizes; the other is ten times that. */
  readonly size: number;
  /** The count in the page that must come to the size. */
  readonly counted: 'shown' | 'routes';
  fill(site: Site, size: number): unknown;
}

/** Builds a bare shell, and gives the three ways of filling its site. */
export async function createScenarios(): Promise<{ shell: string; scenarios: Record<string, Scenario> }> {
  const shell = await buildShell({ files: { 'main.tsx': shellSource } });
  const files = { 'module.tsx': moduleSource, 'item.css': '.item { margin: 0 }' };
  const item = await buildModule({ name: 'item', files });

  /** Copies of one build under other names, which spares a hundred builds. */
  async function addCopies(site: Site, count: number) {
    const original = await site.addRelease(item);
    const script = readFileSync(join(site.dir, original.entry), 'utf8');
    const entries = Array.from({ length: count }, (_, index) => {
      const copy = script.replaceAll('mullion_item_', `mullion_item${index}_`);
      const entry = original.entry.replace('/item/', `/item${index}/`);
      writeWhole(join(site.dir, entry), copy);
      return { ...original, name: `item${index}`, entry, integrity: integrityOf(copy) };
    });
    site.editManifest(({ modules }) => modules.push(...entries));
  }

  return {
    shell,
    scenarios: {
      modules: { label: 'start-up modules', size: 10, counted: 'shown', fill: addCopies },
      views: {
        label: 'views in a region',
        size: 100,
        counted: 'shown',
        fill: (site, views) => site.addModule(item, { settings: { views } }),
      },
      entries: {
        label: 'catalog entries',
        size: 500,
        counted: 'routes',
        fill: (site, count) => site.editManifest(({ modules }) => modules.push(...inventEntries(count))),
      },
    },
  };
}
