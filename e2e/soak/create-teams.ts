import type { ModuleEntry } from '@mullion/manifest';
import { readFileSync } from 'node:fs';
import { buildModule } from '../support/build-sources.ts';
import type { Site } from '../support/create-site.ts';
import { addForeignRemote, foreignModule } from './add-foreign-remote.ts';
import { deriveRelease, type Defect } from './derive-release.ts';

/** The modules that keep a user's work outside `context.state`, so that their releases may have to wait. */
export const ordinaryModules = ['desk', 'guest', 'notebook'];
/** With the foreign remote, which has no code of the soak's to break it. */
export const draftModules = [...ordinaryModules, foreignModule];
export const routedModule = 'shelf';

function build(name: string) {
  const source = readFileSync(new URL(`modules/${name}.tsx`, import.meta.url), 'utf8');
  return buildModule({ name, files: { 'module.tsx': source } });
}

/** Releases the site's modules, and knows which release of each an open page should be running. */
export async function createTeams(site: Site, onPublish: () => void) {
  const deriveForeign = await addForeignRemote(site);
  const sidebar = await site.addRelease(await build('sidebar'));
  for (const name of [...ordinaryModules, routedModule]) await site.addModule(await build(name));
  const built = new Map<string, ModuleEntry>();
  const listed = new Map<string, ModuleEntry | undefined>();
  /** Each module's good releases, the one that should run last. */
  const good = new Map<string, ModuleEntry[]>();
  let count = 0;
  let hasChanged = false;

  const derive = (name: string, defect?: Defect) => {
    const [entry, version] = [built.get(name) as ModuleEntry, `2.0.${++count}`];
    return name === foreignModule
      ? deriveForeign(entry, version)
      : deriveRelease(site.dir, entry, version, defect);
  };
  const historyOf = (name: string) => good.get(name) ?? [];
  const current = (name: string) => historyOf(name).at(-1) as ModuleEntry;

  function list(name: string, entry: ModuleEntry | undefined) {
    listed.set(name, entry);
    hasChanged = true;
  }

  /** Makes the changes so far public, in one manifest. */
  function publish() {
    if (!hasChanged) return;
    hasChanged = false;
    site.editManifest((manifest) =>
      Object.assign(manifest, {
        revision: (manifest.revision ?? 0) + 1,
        settings: { ...manifest.settings, pollSeconds: 0.5 },
        modules: [sidebar, ...listed.values()].filter(Boolean),
      }),
    );
    onPublish();
  }

  function release(name: string) {
    good.set(name, [...historyOf(name), derive(name)]);
    list(name, current(name));
  }

  site.editManifest(({ modules }) => {
    // All are loaded, so that each takes part.
    for (const entry of modules) built.set(entry.name, { ...entry, load: 'startup' });
  });
  for (const name of built.keys()) release(name);
  publish();

  const present = () => [...listed].flatMap(([name, entry]) => (entry ? name : []));
  return {
    derive,
    release,
    publish,
    /** Has the page look for the manifest now. */
    remind: onPublish,
    present,
    absent: () => [...listed.keys()].filter((name) => !listed.get(name)),
    expected: () => present().map((name) => `${name} ${current(name).version}`),
    /** Lists a release that must not come to run. */
    offer(entry: ModuleEntry) {
      const { name, load, ...fallback } = current(entry.name);
      list(name, { ...entry, fallback });
    },
    canRollBack: (name: string) => historyOf(name).length > 1,
    rollBack(name: string) {
      historyOf(name).pop();
      list(name, current(name));
    },
    remove: (name: string) => list(name, undefined),
    restoreAll: () => listed.forEach((_, name) => list(name, current(name))),
    restore: (name: string) => list(name, current(name)),
  };
}
export type Teams = Awaited<ReturnType<typeof createTeams>>;
