import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildModule, buildShell } from '../../e2e/support/build-sources.ts';
import { compile } from '../../packages/cli/dist/build/compile.js';
import { readApplication } from '../../scripts/sites/read-application.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import type { Sites } from '../measure/with-sites.ts';
import { createPeerConfig } from '../peers/create-peer-config.js';
import { writePage } from '../peers/write-page.ts';

const shellSource = `
import { bootstrap } from '@mullion/host';
import { Region } from '@mullion/infrastructure/react';

const { context } = bootstrap({ shell: () => <Region name="Main" /> });
window.isWaiting = () => context.modules.list().some(({ waiting }) => waiting?.reason === 'work');
`;

const moduleSource = `
import { defineModule } from '@mullion/infrastructure';
import { Grid } from './grid.tsx';

export const grid = defineModule({ activate: ({ regions }) => regions.add('Main', { id: 'grid', view: Grid }) });
`;

declare global {
  interface Window {
    isWaiting?(): boolean;
  }
}

export const isWaiting = (page: Page) => page.evaluate(() => Boolean(window.isWaiting?.()));

/** The same view on three sites: with no host, in a host, and in a host that gets a release. */
export async function serveContenders(sites: Sites, tempDir: string) {
  const folder = join(tempDir, 'plain');
  const entry = join(import.meta.dirname, 'page.tsx');
  const built = await compile(createPeerConfig(readApplication('calculator').shell, { entry }));
  for (const [name, bytes] of built.files) writeWhole(join(folder, name), bytes);
  writePage(folder, { body: '<script src="main.js"></script>' });

  const files = {
    'module.tsx': moduleSource,
    'grid.tsx': readFileSync(join(import.meta.dirname, 'grid.tsx'), 'utf8'),
  };
  const shell = await buildShell({ files: { 'main.tsx': shellSource } });
  const source = { shell, modules: [await buildModule({ name: 'grid', files })] };
  const next = await buildModule({ name: 'grid', version: '2.0.0', files });
  const waiting = await sites.mullion(source);

  return {
    urls: {
      plain: (await sites.folder(folder)).url,
      hosted: (await sites.mullion(source)).url,
      waiting: waiting.url,
    },
    /** Publishes on the third site, and resolves once these pages of it keep the release waiting. */
    async release(pages: readonly Page[]) {
      await waiting.addModule(next);
      for (const page of pages) {
        await page.evaluate(() => dispatchEvent(new Event('mullion:check')));
        await page.waitForFunction(() => window.isWaiting?.());
      }
    },
  };
}
