import { shellInfo } from '@mullion/host/shell-info';
import type { Dispose, ModuleContext } from '@mullion/infrastructure';
import { describeError, Failure, noticeRegion } from '@mullion/infrastructure/hosting';
import type { CatalogReading } from '../catalogs/create-catalog-reader.ts';

/** Tells the user what concerns the site as a whole: a catalog that can't be read, or a new shell. */
export function createCatalogNotices(context: ModuleContext, refresh: () => Promise<unknown>) {
  let failure: { reason: string; remove: Dispose } | undefined;
  let firstShell: string | undefined;
  let withdrawOffer: Dispose | undefined;
  const reasonsToReload = new Set<string>();

  const offerReload = () =>
    context.notify('A new version of this page is available.', {
      label: 'Reload',
      run: () => location.reload(),
    });

  return {
    /** Says whether a module, or the page itself, has a release that only a reload can bring. */
    setNeedsReload(module: string, needsReload: boolean) {
      if (needsReload) reasonsToReload.add(module);
      else reasonsToReload.delete(module);
      if (reasonsToReload.size > 0) return void (withdrawOffer ??= offerReload());
      withdrawOffer?.();
      withdrawOffer = undefined;
    },

    update({ failures, shell }: CatalogReading) {
      const reason = failures.map(describeError).join(' ');
      if (reason !== (failure?.reason ?? '')) {
        failure?.remove();
        const view = () => (
          <Failure title="The list of modules could not be loaded." reason={reason} retry={refresh} />
        );
        failure = reason
          ? { reason, remove: context.regions.add(noticeRegion, { id: 'catalog', view }) }
          : undefined;
      }

      firstShell ??= shell?.version;
      const hasNewShell =
        shell?.version !== undefined && ![firstShell, shellInfo.version].includes(shell.version);
      // No module has an empty name.
      this.setNeedsReload('', hasNewShell);
    },
  };
}
