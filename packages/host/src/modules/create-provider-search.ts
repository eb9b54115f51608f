import type { MissingService } from '@mullion/infrastructure/hosting';
import type { Registry } from './create-registry.ts';

/** The service that an error says is missing, if it says so. */
export function findMissingService(error: unknown): MissingService | undefined {
  return typeof (error as Partial<MissingService> | undefined)?.isProvided === 'function'
    ? (error as MissingService)
    : undefined;
}

/** Finds the provider of a service that is asked for too early. */
export function createProviderSearch(registry: Registry) {
  const searches = new Set<{ consumer: string; isProvided(): boolean }>();

  /** The modules that declare a service and are not running. */
  const listDeclared = (id: string, consumer = '') =>
    registry
      .list()
      .filter(
        ({ plan, demand }) =>
          demand !== 'unloaded' && plan.name !== consumer && plan.releases[0]?.provides?.includes(id),
      )
      .filter(({ plan }) => !registry.getRunning(plan.name));

  const isSearching = (name: string) =>
    [...searches].some(({ consumer, isProvided }) => consumer === name && !isProvided());

  /** Whether some module is on its way, and is not itself waiting for another. */
  const isAnyoneComing = () =>
    registry
      .list()
      .some(
        ({ plan: { name }, task: { goal } }) =>
          goal?.release &&
          !registry.getRunning(name) &&
          !isSearching(name) &&
          (goal.release.dependsOn ?? []).every(registry.getRunning),
      );

  /** Loads the modules that declare it. A provider need not declare it, so this also waits for any that are loading. */
  async function load(id: string, consumer: string, isProvided?: () => boolean): Promise<boolean> {
    const declared = listDeclared(id, consumer);
    for (const { plan } of declared) registry.ensure(plan.name).catch(() => {});
    if (!isProvided) return false;

    const search = { consumer, isProvided };
    searches.add(search);
    await registry.until(() => isProvided() || !isAnyoneComing());
    searches.delete(search);
    return isProvided();
  }

  return { listDeclared, isSearching, load };
}
export type ProviderSearch = ReturnType<typeof createProviderSearch>;
