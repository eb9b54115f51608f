import { MullionError } from '@mullion/infrastructure';
import type { Catalog, CatalogContent } from '../catalogs/catalog.ts';
import { readFederationManifest } from '../foreign/read-federation-manifest.ts';

/** A catalog of the one module whose `mf-manifest.json` is at this URL. */
export function createRemoteCatalog(name: string, url: string, timeout = 8500): Catalog {
  let last: { text: string; content: CatalogContent } | undefined;
  return {
    async read() {
      const { mullion } = await readFederationManifest(url, undefined, AbortSignal.timeout(timeout));
      if (!mullion?.release)
        throw new MullionError(
          'NO_MODULE',
          `${url} was not written by 'mullion build'. Load it as the host loads any other remote.`,
        );
      const text = JSON.stringify(mullion.release);
      if (last?.text !== text)
        last = { text, content: { base: url, modules: [{ ...mullion.release, name, load: 'on-demand' }] } };
      return last.content;
    },
  };
}

/** A region that shows all its views would load every module that declares one. This leaves out those that the page does not show. */
export function withWantedViews(
  catalog: Catalog,
  wanted: ReadonlySet<string>,
  onRead: (content: CatalogContent) => void,
): Catalog {
  let last: { original: CatalogContent; size: number; content: CatalogContent } | undefined;
  return {
    async read(...parameters) {
      const original = await catalog.read(...parameters);
      if (last?.original === original && last.size === wanted.size) return last.content;
      const modules = original.modules.map((entry) =>
        entry?.load === 'on-demand' && !wanted.has(entry.name)
          ? { ...entry, views: undefined, region: undefined }
          : entry,
      );
      // A new release of the site's own shell is no news for this page.
      last = { original, size: wanted.size, content: { ...original, modules, shell: undefined } };
      onRead(original);
      return last.content;
    },
  };
}
