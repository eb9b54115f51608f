import type { ViewContent, ViewContext } from '@mullion/infrastructure';
import { Failure, noticeRegion } from '@mullion/infrastructure/hosting';
import { useSyncExternalStore } from 'react';
import { createPlainOwner } from './create-plain-owner.ts';
import type { Lifecycle, Slot } from './slot.ts';

/**
 * Holds the places of a module that is not running: its declared views, or else a line in the notice
 * area if it has failed. Choosing one of the views loads the module, whose own then take them over.
 */
export function showStandIn(lifecycle: Lifecycle, slot: Slot): void {
  const { name, load, releases } = slot.plan;
  const places = releases[0]?.views ?? [];
  const isNeeded = !slot.running && slot.wanted !== false && (places.length > 0 || slot.error !== undefined);
  const signature = isNeeded ? JSON.stringify([load, places]) : undefined;
  if (signature === slot.standIn?.signature) return;

  const subscribe = (listener: () => void) => lifecycle.onChange(slot, listener);
  const request = () => void lifecycle.ensure(name).catch(() => {});

  function Status() {
    const error = useSyncExternalStore(subscribe, () => slot.error);
    if (!error) return <div className="mullion-loading" aria-busy />;
    return (
      <Failure
        title={`${name} could not be loaded.`}
        reason={error.reason}
        retry={() => lifecycle.retry(name)}
      />
    );
  }

  function createPlace({ view }: ViewContext): ViewContent {
    return {
      view: Status,
      onNavigatedTo: request,
      // During start-up a tab may be active only because the tabs before it are still on their way.
      onActiveChange: () => lifecycle.startup.finished.then(() => view.isActive && request()),
    };
  }

  lifecycle.runtime.batch.run(() => {
    slot.standIn?.scope.dispose();
    slot.standIn = undefined;
    if (signature === undefined) return;

    const { scope, context } = lifecycle.runtime.stage(
      createPlainOwner(name, lifecycle.logger, () => slot.plan.rank),
    );
    const { regions } = context;
    slot.standIn = { scope, signature };
    scope.apply();
    scope.confirm();
    for (const { region, id, title, order } of places) {
      scope.guard('catalog', () =>
        regions.add(region, { id, title, order, passive: load !== 'startup', create: createPlace }),
      );
    }

    function Notice() {
      const hasFailed = useSyncExternalStore(subscribe, () => slot.error !== undefined);
      const hasPlace = useSyncExternalStore(regions.subscribe, () =>
        places.some(({ region }) => regions.has(region)),
      );
      return hasFailed && !hasPlace && <Status />;
    }
    // Added at the first failure, so that a page with many modules doesn't render a notice for each.
    let hasNotice = false;
    const addNotice = () => {
      if (slot.error && !hasNotice) regions.add(noticeRegion, { id: `module:${name}`, view: Notice });
      hasNotice ||= slot.error !== undefined;
    };
    scope.onDispose(subscribe(addNotice));
    addNotice();
  });
}
