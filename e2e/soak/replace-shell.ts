import { readFileSync } from 'node:fs';
import { openSite } from '../../scripts/sites/open-site.js';
import { buildShell } from '../support/build-sources.ts';
import type { Site } from '../support/create-site.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** Gives the calculator's site a shell with paths, and with the calculator's own policy and offline copy. */
export async function replaceShell(site: Site) {
  const { mullion } = JSON.parse(read('../../apps/calculator/shell/package.json')) as { mullion: object };
  const releases = await openSite(site.dir);
  const shell = await releases.addShell(
    await buildShell({
      version: '2.0.0',
      mullion: { ...mullion, base: '/' },
      files: { 'main.tsx': read('modules/shell/main.tsx') },
    }),
  );
  site.editManifest((manifest) => Object.assign(manifest, { shell }));
  await releases.goLive();
}
