import { MullionError } from '@mullion/infrastructure';
import type { ViewDeclaration } from '@mullion/manifest';
import { useEffect, useLayoutEffect, useRef, version, type ComponentType } from 'react';
import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { bootstrap } from '../bootstrap/bootstrap.ts';
import { consoleLogger } from '../bootstrap/console-logger.ts';
import type { BootstrapOptions, Host } from '../bootstrap/options.ts';
import type { CatalogContent } from '../catalogs/catalog.ts';
import { createManifestCatalog } from '../catalogs/create-manifest-catalog.ts';
import { createRemoteCatalog, withWantedViews } from './catalogs.ts';
import { createSlots } from './create-slots.tsx';
import { standInForBuild, type SharedPackage } from './stand-in-for-build.ts';

/** `element` gets the notices and dialogs. By default it is a new one at the top of the page. */
export interface EmbedOptions extends Omit<BootstrapOptions, 'shell' | 'catalog' | 'modules'> {
  /** The URL of each module's `mf-manifest.json`, by the name to give it. */
  readonly remotes?: Readonly<Record<string, string>>;
  /** The URL of a site's manifest, whose modules then come with their canaries and fallbacks. */
  readonly manifest?: string;
  /** The packages that the modules list in `shares`, by what they import. */
  readonly shares?: Readonly<Record<string, SharedPackage>>;
}

export interface ModuleProps {
  readonly name: string;
  /** The id of the one view to show. By default, all that the module has in the region. */
  readonly view?: string;
  /** By default the region in which the module declares that view, or its first. */
  readonly region?: string;
  readonly className?: string;
}

export interface EmbeddedModules extends Host {
  /** Loads a module, and shows its views. */
  readonly Module: ComponentType<ModuleProps>;
}

/** Runs Mullion modules inside a React application that is no Mullion shell, such as a stock host of Module Federation. */
export function embedModules({
  remotes = {},
  manifest,
  shares = {},
  ...options
}: EmbedOptions): EmbeddedModules {
  if (parseInt(version) < 19) {
    const message = `This needs React 19, and the page has ${version}. Build a shell as a library instead, which brings its own.`;
    throw new MullionError('REQUIRES_UNMET', message);
  }
  const resolve = (url: string) => new URL(url, document.baseURI);
  standInForBuild(
    [...Object.values(remotes), manifest ?? ''].map((url) => resolve(url).origin),
    shares,
  );

  const wanted = new Set<string>();
  const declared = createStore<Readonly<Record<string, readonly Omit<ViewDeclaration, 'title'>[]>>>(
    () => ({}),
  );
  const hasStarted = createStore(() => false);
  function onRead({ modules }: CatalogContent) {
    const views = modules.filter(Boolean).map((entry) => {
      const region = 'region' in entry && entry.region;
      return [entry.name, entry.views ?? (region ? [{ region, id: entry.name }] : [])] as const;
    });
    declared.setState(Object.fromEntries(views));
  }
  const catalogs = [
    ...Object.entries(remotes).map(([name, url]) =>
      createRemoteCatalog(name, resolve(url).href, options.timeout),
    ),
    ...(manifest === undefined ? [] : [createManifestCatalog(manifest)]),
  ];

  const slots = createSlots();
  const element =
    options.element ?? document.body.insertBefore(document.createElement('div'), document.body.firstChild);
  const host = bootstrap({
    // The page around has errors of its own, and the browser reports those.
    onError: (cause) =>
      cause instanceof MullionError &&
      (options.logger ?? consoleLogger).log({ level: 'error', phase: 'run', message: cause.message, cause }),
    ...options,
    element,
    shell: slots.Shell,
    catalog: catalogs.map((catalog) => withWantedViews(catalog, wanted, onRead)),
    regionAdapters: { ...options.regionAdapters, slots: slots.adapter },
  });
  void host.started.then(() => hasStarted.setState(true));

  function Module({ name, view, region: named, className }: ModuleProps) {
    const place = useRef<HTMLDivElement>(null);
    const views = useStore(declared, (all) => (Object.hasOwn(all, name) ? all[name] : undefined));
    const isListed = views !== undefined;
    const isOverdue = useStore(hasStarted);
    const region = named ?? views?.find(({ id }) => id === (view ?? id))?.region;

    useLayoutEffect(
      () =>
        place.current && region
          ? slots.add({ element: place.current, module: name, region, view })
          : undefined,
      [name, region, view],
    );
    useEffect(() => {
      const needsReading = isListed && !wanted.has(name);
      wanted.add(name);
      if (!isListed) return;
      // A failure shows in its place.
      void (needsReading ? host.refresh() : host.started)
        .then(() => host.context.modules.load(name))
        .catch(() => {});
    }, [name, isListed]);

    const flaw = isListed
      ? `${name} declares no view${view ? ` '${view}'` : ''}. Name its region.`
      : `${name} could not be loaded, as no manifest that could be read lists it.`;
    return (
      <>
        {(isListed ? !region : isOverdue) && (
          <div role="alert" className="mullion-failure">
            <p>{flaw}</p>
          </div>
        )}
        <div ref={place} className={className} />
      </>
    );
  }

  function dispose() {
    host.dispose();
    if (!options.element) element.remove();
  }
  return { ...host, dispose, Module };
}
