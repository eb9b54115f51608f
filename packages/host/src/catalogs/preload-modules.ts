import { shellInfo } from '@mullion/host/shell-info';
import type { Manifest, ModuleEntry } from '@mullion/manifest';
import { getCanary } from '@mullion/manifest/internal';
import { fetchManifest, type EarlyDocument } from './fetch-manifest.ts';
import { getVisitor } from './get-visitor.ts';
import { crossOriginOf, isAllowed } from '../loader/is-allowed.ts';

/** Fetches the manifest, and then the start-up modules and any `others`, while the shell itself is still downloading. */
export function preloadModules(
  pageBase: string,
  others?: (modules: readonly ModuleEntry[]) => ModuleEntry[],
): void {
  const url = new URL(shellInfo.manifest || '', pageBase).href;
  const response = fetchManifest(url);
  (document as EarlyDocument).mullionManifest = { url, response };

  response
    .then(({ bytes, base }) => {
      const { modules } = JSON.parse(new TextDecoder().decode(bytes)) as Manifest;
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
    })
    // Whatever is wrong with the manifest, the host finds it too, and says so.
    .catch(() => {});
}
