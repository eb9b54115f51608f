import type { ModuleEntry } from '@mullion/manifest';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openStorage, publish } from '../../packages/cli/dist/internal.js';
import { buildRemote } from '../remotes/build-remote.ts';
import { widget } from '../remotes/projects.ts';
import type { Site } from '../support/create-site.ts';
import { copyRelease } from './copy-release.ts';
import { integrityOf } from './integrity-of.ts';

export const foreignModule = 'widgets';
const caption = `${foreignModule} on React`;

interface Published {
  readonly mullion: { readonly files: Record<string, string> };
}

/** Publishes a remote that Rsbuild has built. The function that it gives writes a further release of it. */
export async function addForeignRemote(site: Site) {
  await publish(await openStorage(site.dir), await buildRemote(widget({ tool: 'rsbuild' })), {
    name: foreignModule,
    release: '1.0.0',
    region: 'Remote',
    verify: false,
  });

  /** It has its own folder and hashes, and its code shows its version. Its container's name stays, as a team's does. */
  return function deriveForeign(built: ModuleEntry, version: string): ModuleEntry {
    const from = dirname(join(site.dir, built.entry));
    const read = (path: string) => readFileSync(join(from, path), 'utf8');
    const manifest = JSON.parse(read('mf-manifest.json')) as Published;
    const { files } = manifest.mullion;
    const changes: Record<string, string> = {};
    for (const path of Object.keys(files).filter((path) => read(path).includes(caption))) {
      changes[path] = read(path).replace(caption, `${foreignModule} ${version} on React`);
      files[path] = integrityOf(changes[path]);
    }
    const text = JSON.stringify(manifest);
    const folder = `modules/${foreignModule}/${version}`;
    copyRelease(from, join(site.dir, folder), { ...changes, 'mf-manifest.json': text });
    return { ...built, version, entry: `${folder}/mf-manifest.json`, integrity: integrityOf(text) };
  };
}
