import type { Logger, MullionError } from '@mullion/infrastructure';
import { describeError } from '@mullion/infrastructure/hosting';
import type { Catalog, CatalogContent } from './catalog.ts';
import { getBase } from './get-base.ts';
import { planModules } from './plan-modules.ts';

/** Reads several catalogs as one. A catalog that fails keeps its earlier content, and stops no other. */
export function createCatalogReader(catalogs: readonly Catalog[], logger: Logger, storageName?: string) {
  // Once, as the page's address changes, and a module would then seem to have a new release.
  const pageBase = getBase();
  const known = new Map<Catalog, CatalogContent>();
  let logged = new Set<string>();
  let planned: Awaited<ReturnType<typeof planModules>> | undefined;

  return async function read() {
    const failures: unknown[] = [];
    await Promise.all(
      catalogs.map(async (catalog) => {
        try {
          const content = await catalog.read(logger, storageName);
          if (content.failure) failures.push(content.failure);
          if (content !== known.get(catalog)) planned = undefined;
          known.set(catalog, content);
        } catch (error) {
          if (!known.has(catalog)) failures.push(error);
        }
      }),
    );
    const contents = catalogs.flatMap((catalog) => known.get(catalog) ?? []);
    planned ??= await planModules(contents, pageBase);

    const reports = [
      ...planned.problems,
      ...failures.map((cause) => ({
        level: 'error' as const,
        code: (cause as MullionError)?.code,
        message: describeError(cause),
        cause,
      })),
    ];
    for (const report of reports)
      if (!logged.has(report.message)) logger.log({ ...report, phase: 'catalog' });
    logged = new Set(reports.map(({ message }) => message));

    return { ...planned, contents, failures, shell: contents.find((content) => content.shell)?.shell };
  };
}
export type CatalogReading = Awaited<ReturnType<ReturnType<typeof createCatalogReader>>>;
