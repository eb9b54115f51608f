import { listNames } from '../errors/describe-error.ts';
import { MullionError } from '../errors/mullion-error.ts';
import { createEmitter } from '../lifetime/create-emitter.ts';
import { isPromise } from '../lifetime/is-promise.ts';
import type { HostedView, RegionState, Startup } from '../modules/hosted.ts';
import { createJournal, type RecordEntry } from './create-journal.ts';
import { createParameters } from './create-parameters.ts';
import type {
  JournalEntry,
  Navigation,
  NavigationEvent,
  NavigationRequest,
  NavigationResult,
} from './navigation.ts';

export function createNavigation(region: RegionState, startup: Startup) {
  const events = createEmitter<NavigationEvent>();
  const { journal, record } = createJournal(go);
  let supersede = () => {};
  let lastArrival: NavigationRequest | undefined;

  /** A deep link may name a view whose module is still on its way. */
  function viewRegistered(target: string) {
    return new Promise<void>((resolve) => {
      const stop = region.subscribe(() => region.knows(target) && resolve());
      void startup.finished.then(resolve).then(stop);
    });
  }

  function assertKnown(target: string) {
    if (region.knows(target)) return;
    throw new MullionError(
      'VIEW_NOT_FOUND',
      `The region '${region.name}' has no view '${target}'. Its views are ${listNames(region.targets())}.`,
    );
  }

  // Nothing is awaited unless it is a promise, so that a click on a tab takes effect within the click.
  async function go(
    entry: JournalEntry,
    onSuccess: RecordEntry,
    chosen?: HostedView,
  ): Promise<NavigationResult> {
    const { target, parameters } = entry;
    const request: NavigationRequest = { region: region.name, target, parameters, navigation };
    let isLatest = true;
    let created: HostedView | undefined;
    supersede();
    const superseded = new Promise<false>((resolve) => (supersede = () => resolve((isLatest = false))));
    const fail = (result: { error?: unknown } = {}) => {
      if (created && !region.holds(created)) created.scope.dispose();
      events.emit({ type: 'failed', request, ...result });
      return { success: false, ...result };
    };

    try {
      if (!region.knows(target) && startup.isPending())
        await Promise.race([viewRegistered(target), superseded]);
      if (!isLatest) return fail();
      assertKnown(target);

      for (const hooks of region.activeViews().flatMap((view) => view.hooks)) {
        const answer = hooks.canLeave?.(request) ?? true;
        const agreed = isPromise(answer) ? await Promise.race([answer, superseded]) : answer;
        if (!agreed || !isLatest) return fail();
      }

      const leaving = region.activeViews();
      const accepts = (view: HostedView) =>
        chosen
          ? view.key === chosen.key
          : view.id === target && view.hooks.every((hooks) => hooks.accepts?.(request) ?? true);
      const findOrCreate = () => {
        assertKnown(target);
        return region.views().find(accepts) ?? (created = region.create(target));
      };
      let view = findOrCreate();
      for (const hooks of leaving.flatMap((other) => other.hooks)) {
        const departure = hooks.onNavigatedFrom?.(request);
        if (isPromise(departure)) await departure;
        if (!isLatest) return fail();
      }

      events.emit({ type: 'navigating', request });
      if (!isLatest) return fail();
      // Another release may have replaced it while a hook was awaited.
      if (view.scope.signal.aborted) view = findOrCreate();
      lastArrival = view.arrival = request;
      region.show(view);
      for (const hooks of view.hooks) {
        const arrival = hooks.onNavigatedTo?.(request);
        if (isPromise(arrival)) await arrival;
        // A redirect, or the user, has moved on. Journal and listeners must end at the view that shows.
        if (lastArrival !== request) return fail();
      }

      onSuccess(view.hooks.every((hooks) => hooks.inJournal ?? true) ? { target, parameters } : undefined);
      events.emit({ type: 'navigated', request });
      return { success: true };
    } catch (error) {
      return fail({ error });
    }
  }

  const navigation: Navigation = {
    journal,
    subscribe: events.subscribe,
    navigate(address, values) {
      const [target = '', ...query] = address.split('?');
      return go({ target, parameters: createParameters(query.join('?'), values) }, record);
    },
  };

  return {
    navigation,
    /** Navigates to this very instance, as a click on its tab does. */
    async select(view: HostedView): Promise<NavigationResult> {
      const parameters = view.arrival?.parameters ?? createParameters();
      if (!view.isSelected) return go({ target: view.id, parameters }, record, view);
      // Choosing to stay is a choice too, and wins over one that is still waiting.
      supersede();
      region.keepSelection();
      return { success: true };
    },
  };
}
