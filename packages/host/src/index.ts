export { bootstrap } from './bootstrap/bootstrap.ts';
export { consoleLogger } from './bootstrap/console-logger.ts';
export {
  shellService,
  type BootstrapOptions,
  type Host,
  type ProvidersProps,
  type ShellProps,
} from './bootstrap/options.ts';
export type { BundledEntry, Catalog, CatalogContent, CatalogEntry } from './catalogs/catalog.ts';
export { createManifestCatalog, type ManifestOptions } from './catalogs/create-manifest-catalog.ts';
export type { AdaptedView, ExposedRemote, RemoteAdapter } from './foreign/adapters/remote-adapter.ts';
export type { Blame } from './health/create-blame.ts';
export { mirrorInUrl } from './url/mirror-in-url.ts';
export type { NotFoundProps } from './routing/not-found.tsx';
export { routeByPath, type RouteOptions } from './routing/route-by-path.tsx';
