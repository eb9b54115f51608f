import { shellInfo } from '@mullion/host/shell-info';
import { MullionError, type Services } from '@mullion/infrastructure';
import { defaultAdapters, describeError } from '@mullion/infrastructure/hosting';
import { asFunction, asValue, createContainer } from 'awilix/browser';
import { createManifestCatalog } from '../catalogs/create-manifest-catalog.ts';
import { consoleLogger } from './console-logger.ts';
import { createHost, type Steps } from './create-host.ts';
import { shellService, type BootstrapOptions, type Host } from './options.ts';

/** Starts an application in an element. Several can share a page. */
export function bootstrap(options: BootstrapOptions): Host {
  const { element = document.getElementById('root'), catalog, shell } = options;
  if (!element) {
    throw new MullionError(
      'NO_ELEMENT',
      "There is no element to show the shell in. Pass 'element', or give one the id 'root'.",
    );
  }

  const defaultCatalogs = () => (shellInfo.manifest ? [createManifestCatalog(shellInfo.manifest)] : []);
  const logErrors =
    ({ logger }: Steps) =>
    (cause: unknown) =>
      logger.log({ level: 'error', phase: 'run', message: describeError(cause), cause });

  function fillContainer(services: Services) {
    if (shell) services.provide(shellService, () => shell);
    options.container?.(services);
  }

  // Injection is by proxy, awilix's default, as parameter names don't survive minifying.
  return createContainer<Steps & { host: Host }>({ strict: true })
    .register({
      element: asValue(element),
      logger: asValue(options.logger ?? consoleLogger),
      catalogs: catalog ? asValue([catalog].flat()) : asFunction(defaultCatalogs).singleton(),
      container: asValue(fillContainer),
      adapters: asValue({ ...defaultAdapters, ...options.regionAdapters }),
      hosting: asValue({ adapters: options.remoteAdapters }),
      behaviours: asValue(options.regionBehaviours ?? []),
      onError: options.onError ? asValue(options.onError) : asFunction(logErrors).singleton(),
      modules: asValue(options.modules ?? []),
      timeout: asValue(options.timeout ?? 8500),
      storageName: asValue(options.storageName),
      providers: asValue(options.providers),
      host: asFunction(createHost).singleton(),
    })
    .resolve('host');
}
