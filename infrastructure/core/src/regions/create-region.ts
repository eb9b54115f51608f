import { MullionError } from '../errors/mullion-error.ts';
import type { Batch } from '../lifetime/create-batch.ts';
import { createEmitter } from '../lifetime/create-emitter.ts';
import type { HostedView, RegionManager, RegionState, Startup, ViewSource } from '../modules/hosted.ts';
import { compareViews } from './compare-views.ts';
import { createSelection } from './create-selection.ts';
import { createViewRestorer } from './create-view-restorer.ts';
import { createView, fillView } from './create-view.ts';
import type { View } from './view.ts';

export function createRegion(
  name: string,
  manager: RegionManager,
  batch: Batch,
  startup: Startup,
): RegionState {
  const sources = new Map<string, { source: ViewSource; instances: Set<HostedView> }>();
  const waiting = new Set<ViewSource>();
  /** The instances of sources that were withdrawn. They leave when the batch ends, and return if their source does. */
  const withdrawn = new WeakMap<ViewSource, Set<HostedView>>();
  const leaving = new Set<HostedView>();
  const held = new Set<HostedView>();
  const changed = createEmitter();
  let mounted = false;
  let sorted: readonly HostedView[] | undefined;
  let comparator: ((a: View, b: View) => number) | undefined;
  let context: unknown;
  let serial = 0;

  const views = () => (sorted ??= [...held].sort((a, b) => comparator?.(a, b) || compareViews(a, b)));
  const find = (id: string) => sources.get(id)?.instances.values().next().value;
  const selection = createSelection({ startup, views, discard });
  const restorer = createViewRestorer({
    findSource: (id) => sources.get(id)?.source,
    findHeld: (identity) => [...held].find((view) => view.identity === identity),
    create: createOrContain,
  });

  function touch() {
    sorted = undefined;
    batch.defer(settle);
  }

  /** Groups changes, so that listeners hear once and see the region whole. */
  function change(action: () => void) {
    batch.run(() => {
      action();
      touch();
    });
  }

  function settle() {
    retireLeaving(leaving);
    if (mounted) {
      const { replacements, announce } = restorer.settle(waiting);
      selection.settle(replacements);
      announce();
    }
    sorted = undefined;
    changed.emit();
  }

  /** Takes views out, so that another release's can take their places. Each lasts as long as its registration. */
  function retireLeaving(among: Iterable<HostedView>) {
    for (const view of among) {
      if (!leaving.delete(view) || !held.has(view)) continue;
      restorer.expect(view);
      if (view.isSelected) selection.vacate(view);
      release(view);
      if (view.source.signal.aborted) view.scope.dispose();
    }
  }

  function hold(view: HostedView) {
    held.add(view);
    if (view.ownManager) view.ownManager.parent = view;
    waiting.delete(view.source);
    sources.get(view.id)?.instances.add(view);
    sorted = undefined;
    selection.joined(view);
    return view;
  }

  function instantiate(source: ViewSource, previous?: HostedView) {
    const { id } = source.definition;
    const view = createView(
      source,
      previous?.key ?? (find(id) ? `${id}#${serial}` : id),
      serial++,
      previous?.identity,
    );
    view.ownManager = previous?.ownManager && Object.assign(previous.ownManager, { parent: view });
    return view;
  }

  /** A view that can't be created still gets its place, to show the failure there. */
  function createOrContain(source: ViewSource, previous?: HostedView) {
    const view = instantiate(source, previous);
    try {
      fillView(view);
    } catch (error) {
      view.content = {
        view() {
          throw error;
        },
      };
    }
    return hold(view);
  }

  function release(view: HostedView) {
    held.delete(view);
    sorted = undefined;
    selection.left(view);
  }

  function discard(view: HostedView) {
    if (!held.has(view)) return;
    sources.get(view.id)?.instances.delete(view);
    release(view);
    view.scope.dispose();
  }

  function resolve(view: View | string) {
    const found = typeof view === 'string' ? find(view) : (view as HostedView);
    if (found && held.has(found)) return found;
    const id = typeof view === 'string' ? view : view.id;
    throw new MullionError('VIEW_NOT_IN_REGION', `The region '${name}' does not hold the view '${id}'.`);
  }

  const region: RegionState = {
    name,
    manager,
    startup,
    views,
    find,
    touch,
    subscribe: changed.subscribe,
    isMounted: () => mounted,
    knows: (id) => sources.has(id),
    targets: () => sources.keys(),
    listSources: () => [...sources.values()].map(({ source }) => source),
    holds: (view) => held.has(view as HostedView),
    activeViews: () => views().filter((view) => view.isSelected),
    showsAll: selection.showsAll,
    keepSelection: selection.keep,
    getContext: () => context,

    mount(kind) {
      if (mounted) {
        throw new MullionError(
          'REGION_ALREADY_MOUNTED',
          `There is already a region named '${name}'. Rename one, or make the view around it 'scoped'.`,
        );
      }
      change(() => {
        mounted = true;
        selection.mount(kind);
      });
      manager.mounts.emit({ name, mounted: true });
      return () => {
        mounted = false;
        manager.mounts.emit({ name, mounted: false });
      };
    },

    register(source) {
      const { id } = source.definition;
      const holder = sources.get(id)?.source.scope.owner.name;
      if (holder !== undefined) {
        const message = `The region '${name}' already has a view '${id}', from module '${holder}'. Give yours another id.`;
        throw new MullionError('VIEW_ALREADY_ADDED', message);
      }
      const instances = withdrawn.get(source) ?? new Set<HostedView>();
      change(() => {
        sources.set(id, { source, instances });
        for (const view of instances) {
          if (view.scope.signal.aborted) instances.delete(view);
          else if (!leaving.delete(view)) hold(view);
        }
        if (!source.isRoute && instances.size === 0) waiting.add(source);
      });
      return () =>
        change(() => {
          withdrawn.set(source, instances);
          waiting.delete(source);
          sources.delete(id);
          for (const view of instances) leaving.add(view);
          if (source.scope.signal.aborted) retireLeaving(instances);
        });
    },

    create(id) {
      const view = instantiate((sources.get(id) as { source: ViewSource }).source);
      fillView(view);
      return view;
    },

    show: (view) =>
      change(() => {
        if (sources.get(view.id)?.source === view.source && !held.has(view)) hold(view);
        selection.activate(resolve(view));
      }),

    activate: (target) => change(() => selection.activate(resolve(target))),
    deactivate: (target) => change(() => selection.deactivate(resolve(target))),

    remove: (target) =>
      change(() => {
        const view = resolve(target);
        const wasSelected = view.isSelected;
        discard(view);
        if (!view.source.isRoute && !find(view.id)) view.source.release();
        if (wasSelected) selection.removed(view);
      }),

    sortBy(next) {
      change(() => (comparator = next));
      return () => change(() => comparator === next && (comparator = undefined));
    },

    setContext(value) {
      if (Object.is(value, context)) return;
      change(() => {
        context = value;
        for (const { scope, hooks } of views()) {
          for (const each of hooks) scope.guard('run', () => each.onContextChange?.(value));
        }
      });
    },
  };
  return region;
}
