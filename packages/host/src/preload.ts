// The first lines of a shell's page: they fetch the manifest, and then the start-up modules, while the
// shell itself is still downloading.
import { shellInfo } from '@mullion/host/shell-info';
import type { Manifest } from '@mullion/manifest';
import { getCanary } from '@mullion/manifest/internal';
import { fetchManifest, type EarlyDocument } from './catalogs/fetch-manifest.ts';
import { getVisitor } from './catalogs/get-visitor.ts';
import { isAllowed } from './loader/is-allowed.ts';

const url = new URL(shellInfo.manifest || '', document.baseURI).href;
const response = fetchManifest(url);
(document as EarlyDocument).mullionManifest = { url, response };

response
  .then(({ bytes, base }) => {
    const { modules } = JSON.parse(new TextDecoder().decode(bytes)) as Manifest;
    const byName = new Map(modules.map((entry) => [entry.name, entry]));
    const wanted = new Set(modules.filter(({ load = 'startup' }) => load === 'startup'));
    for (const entry of wanted) {
      if (entry.enabled === false || !entry.entry) continue;
      const { entry: path, integrity = '', dependsOn = [] } = getCanary(entry, getVisitor) ?? entry;
      for (const name of dependsOn) wanted.add(byName.get(name) ?? entry);
      const script = new URL(path, base);
      if (!isAllowed(script) || script.pathname.endsWith('.json')) continue;
      // The browser reuses a preload only if `integrity` and `crossOrigin` match the script's.
      const link = { rel: 'preload', as: 'script', crossOrigin: 'anonymous', integrity, href: script.href };
      document.head.append(Object.assign(document.createElement('link'), link));
    }
  })
  // Whatever is wrong with the manifest, the host finds it too, and says so.
  .catch(() => {});
