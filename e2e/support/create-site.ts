import type { Manifest, ModuleEntry } from '@mullion/manifest';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSite } from '../../scripts/sites/build-site.js';
import { openSite } from '../../scripts/sites/open-site.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { startServer, type TestServer } from './start-server.ts';

/** An application's name, or builds from `buildShell` and `buildModule`. */
export type SiteSource = string | { shell: string; modules?: string[]; settings?: object };

export interface SiteOptions {
  /** Such as `team/app`. */
  readonly subPath?: string;
  /** Origins for an application's shell to allow, which costs a build of that shell. */
  readonly allowedOrigins?: string[];
}

export interface Origin extends TestServer {
  readonly dir: string;
  /** Copies a module's build into modules/ and returns its entry. The manifest stays as it is. */
  addRelease(dist: string): Promise<ModuleEntry>;
}

type EditableManifest = Omit<Manifest, 'modules'> & { modules: ModuleEntry[] };

export interface Site extends Origin {
  /** Rewrites manifest.json with what `edit` leaves of it. */
  editManifest(edit: (manifest: EditableManifest) => unknown): void;
  /** Adds a release and lists it, with these fields, in place of any entry of its name. */
  addModule(dist: string, fields?: object): Promise<ModuleEntry>;
}

/** An empty origin that allows CORS, and whose entries have absolute URLs. */
export async function createOrigin(dir: string): Promise<Origin> {
  const server = await startServer(dir, { cors: true });
  return {
    ...server,
    dir,
    async addRelease(dist) {
      const entry = await (await openSite(dir)).addModule(dist);
      return { ...entry, entry: server.url + entry.entry };
    },
  };
}

export function editManifest(dir: string, edit: (manifest: EditableManifest) => unknown): void {
  const file = join(dir, 'manifest.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8')) as EditableManifest;
  edit(manifest);
  writeWhole(file, JSON.stringify(manifest, null, 2));
}

export async function createSite(dir: string, source: SiteSource, options: SiteOptions): Promise<Site> {
  const file = join(dir, 'manifest.json');
  const releases = await openSite(dir);
  if (typeof source === 'string') {
    await buildSite(source, dir, { allowedOrigins: options.allowedOrigins });
  } else {
    const shell = await releases.addShell(source.shell);
    const modules = await Promise.all((source.modules ?? []).map(releases.addModule));
    writeWhole(
      file,
      JSON.stringify({ formatVersion: 1, revision: 1, settings: source.settings, shell, modules }),
    );
    await releases.goLive();
  }

  const site: Site = {
    ...(await startServer(dir, options)),
    dir,
    addRelease: releases.addModule,
    editManifest: (edit) => editManifest(dir, edit),
    async addModule(dist, fields) {
      const entry = { ...(await site.addRelease(dist)), ...fields };
      site.editManifest(({ modules }) => {
        const index = modules.findIndex(({ name }) => name === entry.name);
        modules[index < 0 ? modules.length : index] = entry;
      });
      return entry;
    },
  };
  return site;
}
