import { MullionError } from '../errors/mullion-error.ts';
import type { Batch } from '../lifetime/create-batch.ts';
import { createEmitter } from '../lifetime/create-emitter.ts';
import { compareViews } from './compare-views.ts';
import { createSelection } from './create-selection.ts';
import { createView, fillView } from './create-view.ts';
import type { HostedView, RegionManager, RegionState, Startup, ViewSource } from './hosted.ts';
import type { View } from './view.ts';

export function createRegion(
  name: string,
  manager: RegionManager,
  batch: Batch,
  startup: Startup,
): RegionState {
  const sources = new Map<string, { source: ViewSource; instances: Set<HostedView> }>();
  const waiting = new Set<ViewSource>();
  const held = new Set<HostedView>();
  const changed = createEmitter();
  let mounted = false;
  let sorted: readonly HostedView[] | undefined;
  let comparator: ((a: View, b: View) => number) | undefined;
  let context: unknown;
  let serial = 0;

  const views = () => (sorted ??= [...held].sort((a, b) => comparator?.(a, b) || compareViews(a, b)));
  const find = (id: string) => sources.get(id)?.instances.values().next().value;
  const selection = createSelection({ startup, views, discard, findHeir });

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
    if (mounted) {
      for (const source of waiting) {
        waiting.delete(source);
        createOrContain(source);
      }
      selection.settle();
    }
    sorted = undefined;
    changed.emit();
  }

  function findHeir({ id, arrival }: HostedView) {
    const source = sources.get(id)?.source;
    return find(id) ?? (source && arrival && createOrContain(source));
  }

  function hold(view: HostedView) {
    held.add(view);
    waiting.delete(view.source);
    sources.get(view.id)?.instances.add(view);
    sorted = undefined;
    selection.joined(view);
    return view;
  }

  const instantiate = (source: ViewSource) => {
    const { id } = source.definition;
    return createView(source, region, find(id) ? `${id}#${serial}` : id, serial++);
  };

  /** A view that can't be created still gets its place, to show the failure there. */
  function createOrContain(source: ViewSource) {
    const view = instantiate(source);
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

  function discard(view: HostedView) {
    if (!held.delete(view)) return;
    sources.get(view.id)?.instances.delete(view);
    sorted = undefined;
    selection.left(view);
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
    views,
    find,
    touch,
    subscribe: changed.subscribe,
    isMounted: () => mounted,
    knows: (id) => sources.has(id),
    targets: () => sources.keys(),
    holds: (view) => held.has(view as HostedView),
    activeViews: () => views().filter((view) => view.isSelected),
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
      const rival = sources.get(id)?.source.scope.owner.name;
      if (rival !== undefined) {
        const message = `The region '${name}' already has a view '${id}', from module '${rival}'. Give yours another id.`;
        throw new MullionError('VIEW_ALREADY_ADDED', message);
      }
      const instances = new Set<HostedView>();
      change(() => {
        sources.set(id, { source, instances });
        if (!source.isRoute) waiting.add(source);
      });
      return () =>
        change(() => {
          for (const view of instances) {
            selection.vacate(view);
            discard(view);
          }
          waiting.delete(source);
          sources.delete(id);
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
