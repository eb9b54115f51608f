import type { ModuleEntry, Settings, ShellRelease } from '@mullion/manifest';
import { withoutMonitor } from '../site/manifest/without-monitor.ts';

/** A manifest as it was written: its entries are not checked, so that the page refuses what the site would. */
export interface ManifestDocument {
  readonly settings?: Settings;
  readonly modules: readonly (Partial<ModuleEntry> | null)[];
}

export interface Overlay {
  /** Each takes the place of the site's entry of its name. */
  readonly local: readonly ModuleEntry[];
  /** Each is added only if the site has no entry of its name. */
  readonly tools: readonly ModuleEntry[];
  readonly shell?: ShellRelease;
  readonly settings?: Settings;
}

/** What describes the site's own code for a module, or would keep the local build from running. */
const replacedFields = new Set(
  'version entry integrity dependsOn requires views provides fallback canary enabled type container expose region title'.split(
    ' ',
  ),
);

/** The site's manifest with the local builds in it. `origin` is the site's, for which the proxy stands in. */
export function overlayManifest(site: ManifestDocument, overlay: Overlay, origin?: string): ManifestDocument {
  const local = new Map(overlay.local.map((entry) => [entry.name, entry]));
  const listed = new Set(site.modules.map((entry) => entry?.name));
  const modules = site.modules.map((entry) => {
    const own = local.get(entry?.name ?? '');
    if (!entry || !own) return throughProxy(entry, origin);
    return {
      ...own,
      ...Object.fromEntries(Object.entries(entry).filter(([key]) => !replacedFields.has(key))),
    };
  });
  const added = [...overlay.local, ...overlay.tools.filter(({ name }) => !local.has(name))];
  return withoutMonitor({
    ...site,
    ...(overlay.shell && { shell: overlay.shell }),
    settings: { ...site.settings, ...overlay.settings },
    modules: [...modules, ...added.filter(({ name }) => !listed.has(name))],
  });
}

/** A shell allows its page's origin, which is now the proxy's, so full URLs on the site become paths. */
function throughProxy<Release>(release: Release, origin: string | undefined): Release {
  if (!origin || typeof release !== 'object' || release === null) return release;
  const { entry, fallback, canary } = release as Partial<ModuleEntry>;
  const isFull = typeof entry === 'string' && /^(https?:)?\/\//i.test(entry) && URL.canParse(entry, origin);
  const url = isFull ? new URL(entry, origin) : undefined;
  return {
    ...release,
    ...(url?.origin === origin && { entry: url.pathname + url.search }),
    ...(fallback && { fallback: throughProxy(fallback, origin) }),
    ...(canary && { canary: throughProxy(canary, origin) }),
  };
}
