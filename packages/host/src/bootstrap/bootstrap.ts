import { shellInfo } from '@mullion/host/shell-info';
import { MullionError, type Services } from '@mullion/infrastructure';
import { defaultAdapters, describeError } from '@mullion/infrastructure/hosting';
import { createManifestCatalog } from '../catalogs/create-manifest-catalog.ts';
import { consoleLogger } from './console-logger.ts';
import { createHost } from './create-host.ts';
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

  const logger = options.logger ?? consoleLogger;
  const logError = (cause: unknown) =>
    logger.log({ level: 'error', phase: 'run', message: describeError(cause), cause });

  function fillContainer(services: Services) {
    if (shell) services.provide(shellService, () => shell);
    options.container?.(services);
  }

  return createHost({
    ...options,
    element,
    logger,
    catalogs: catalog
      ? [catalog].flat()
      : shellInfo.manifest
        ? [createManifestCatalog(shellInfo.manifest)]
        : [],
    container: fillContainer,
    adapters: { ...defaultAdapters, ...options.regionAdapters },
    hosting: { adapters: options.remoteAdapters },
    behaviours: options.regionBehaviours ?? [],
    onError: options.onError ?? logError,
    modules: options.modules ?? [],
    timeout: options.timeout ?? 8500,
  });
}
