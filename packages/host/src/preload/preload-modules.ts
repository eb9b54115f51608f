import { shellInfo } from '@mullion/host/shell-info';
import type { Manifest, ModuleEntry } from '@mullion/manifest';
import { getCanary } from '@mullion/manifest/internal';
import { fetchManifest, type EarlyDocument } from '../catalogs/fetch-manifest.ts';
import { getVisitor } from '../catalogs/get-visitor.ts';
import { preloadShell } from './preload-shell.ts';
import { crossOriginOf, isAllowed } from '../loader/is-allowed.ts';

type Others = (modules: readonly ModuleEntry[]) => ModuleEntry[];

/** Fetches the manifest, the rest of the shell, and then the start-up modules and any `others`, while the page is still downloading. */
export function preloadModules(pageBase: string, others?: Others): void {
  const url = new URL(shellInfo.manifest || '', pageBase).href;
  const response = fetchManifest(url);
  let isDone = false;

  function preload(modules: readonly ModuleEntry[], base?: string) {
    if (isDone) return;
    isDone = true;
    const byName = new Map(modules.map((entry) => [entry.name, entry]));
    const wanted = new Set(modules.filter(({ load = 'startup' }) => load === 'startup'));
    for (const entry of others?.(modules) ?? []) wanted.add(entry);
    for (const entry of wanted) {
      if (entry.enabled === false || !entry.entry) continue;
      const { entry: path, integrity = '', dependsOn = [] } = getCanary(entry, getVisitor) ?? entry;
      for (const name of dependsOn) wanted.add(byName.get(name) ?? entry);
      const script = new URL(path, base);
      if (!isAllowed(script) || entry.type || script.pathname.endsWith('.json')) continue;
      // The browser reuses a preload only if `integrity` and `crossOrigin` match the script's.
      const link = {
        rel: 'preload',
        as: 'script',
        crossOrigin: crossOriginOf(script),
        integrity,
        href: script.href,
      };
      document.head.append(Object.assign(document.createElement('link'), link));
    }
  }

  (document as EarlyDocument).mullionManifest = { url, response, preload };
  preloadShell();
  response
    .then(({ bytes, base }) =>
      preload((JSON.parse(new TextDecoder().decode(bytes)) as Manifest).modules, base),
    )
    // Whatever is wrong with the manifest, the host finds it too, and says so.
    .catch(() => {});
}
