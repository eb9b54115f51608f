import { consoleLogger, createManifestCatalog } from '@mullion/host';
import type { Logger, MullionError } from '@mullion/infrastructure';
import { createContainer } from './create-container.ts';
import { uiElementService, type UiElement } from './create-ui-element.ts';
import { listImplementations } from './list-implementations.ts';
import { readRegistrations } from './read-registrations.ts';

/**
 * Reads the configuration file, and gives the UI elements of one of its containers.
 * A mistake in the file is logged and passed to `showError`, and never thrown at the page.
 */
export async function openContainer(name: string, showError?: (message: string) => void) {
  const logger: Logger = {
    log(report) {
      consoleLogger.log(report);
      if (report.level === 'error') showError?.(report.message);
    },
  };
  function report(cause: unknown): undefined {
    const { code, message } = cause as MullionError;
    logger.log({ level: 'error', phase: 'catalog', code, message, cause });
  }

  // In a library this address is relative to the script, not to the page.
  const catalog = createManifestCatalog('manifest.json');
  async function configure() {
    const { settings } = await catalog.read(logger);
    return createContainer(readRegistrations(settings, name), listImplementations(catalog));
  }
  const container = await configure().catch(report);

  return {
    resolve(element: string): UiElement | undefined {
      try {
        return container?.get(uiElementService, element);
      } catch (error) {
        return report(error);
      }
    },
  };
}
