import { MullionError } from '../errors/mullion-error.ts';
import type { Batch } from '../lifetime/create-batch.ts';
import { createEmitter } from '../lifetime/create-emitter.ts';
import { compareViews } from './compare-views.ts';
import { createView, fillView } from './create-view.ts';
import type { HostedView, RegionManager, RegionState, Startup, ViewSource } from './hosted.ts';
import type { Activation } from './region.ts';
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
  let activation: Activation | undefined;
  let mounted = false;
  let selected: HostedView | undefined;
  let sorted: readonly HostedView[] | undefined;
  let comparator: ((a: View, b: View) => number) | undefined;
  let context: unknown;
  let serial = 0;
  let chosen = false;
  /** Views have come or gone, so the selection needs another look. */
  let unsettled = false;
  /** The selected view that just went, whose place a view with the same id takes over. */
  let vacated: HostedView | undefined;

  const views = () => (sorted ??= [...held].sort((a, b) => comparator?.(a, b) || compareViews(a, b)));
  const find = (id: string) => sources.get(id)?.instances.values().next().value;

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
    }
    if (unsettled) {
      const previous = vacated;
      unsettled = false;
      vacated = undefined;
      if (activation === 'all') for (const view of views()) mark(view, true);
      else if (!(previous && succeed(previous))) selectDefault(previous);
    }
    sorted = undefined;
    changed.emit();
  }

  function succeed({ id, arrival }: HostedView) {
    const source = sources.get(id)?.source;
    const heir = find(id) ?? (source && arrival && createOrContain(source));
    if (!heir || selected) return false;
    heir.arrival = arrival;
    select(heir);
    for (const hooks of heir.hooks) {
      if (arrival)
        heir.scope.whenLive(() => heir.scope.guard('navigate', () => hooks.onNavigatedTo?.(arrival)));
    }
    return true;
  }

  function selectDefault(previous: HostedView | undefined) {
    if (activation === 'single') {
      if (!selected) select([...held].find(({ source }) => !source.isRoute && !source.definition.passive));
    } else if (!chosen && startup.isPending()) {
      select(views()[0]);
    } else if (!selected) {
      const all = views();
      select(previous ? (all.find((view) => compareViews(view, previous) > 0) ?? all.at(-1)) : all[0]);
    }
  }

  function mark(view: HostedView, isSelected: boolean) {
    view.isSelected = isSelected;
    view.wasSelected ||= isSelected;
    view.refresh();
  }

  function select(view: HostedView | undefined) {
    const previous = selected;
    if (previous === view) return;
    selected = view;
    if (previous) {
      mark(previous, false);
      previous.scope.guard('run', () => keepsAlive(previous) || discard(previous));
    }
    if (view && view === selected) mark(view, true);
  }

  function hold(view: HostedView) {
    held.add(view);
    sources.get(view.id)?.instances.add(view);
    sorted = undefined;
    unsettled ||= activation === 'all' || !view.source.isRoute;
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
    if (selected === view) selected = undefined;
    mark(view, false);
    view.scope.dispose();
  }

  function vacate(view: HostedView) {
    if (selected === view) {
      vacated = view;
      unsettled = true;
    }
    discard(view);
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
    keepSelection: () => void (chosen = true),
    getContext: () => context,

    mount(kind) {
      if (mounted) {
        throw new MullionError(
          'REGION_ALREADY_MOUNTED',
          `There is already a region named '${name}'. Rename one, or make the view around it 'scoped'.`,
        );
      }
      change(() => {
        // Another layout may show the same region in another way.
        if (activation !== kind) for (const view of held) mark(view, false);
        if (activation !== kind) selected = undefined;
        activation = kind;
        mounted = unsettled = true;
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
          instances.forEach(vacate);
          waiting.delete(source);
          sources.delete(id);
        });
    },

    create(id) {
      const view = instantiate((sources.get(id) as { source: ViewSource }).source);
      fillView(view);
      // Held without a word: the navigation that asked for it is about to activate it.
      held.add(view);
      sources.get(id)?.instances.add(view);
      sorted = undefined;
      return view;
    },

    activate: (target) =>
      change(() => {
        const view = resolve(target);
        chosen = true;
        if (activation === 'all') mark(view, true);
        else select(view);
      }),

    deactivate: (target) =>
      change(() => {
        const view = resolve(target);
        if (activation === 'all') {
          throw new MullionError(
            'VIEW_ALWAYS_ACTIVE',
            `The region '${name}' shows all its views. Remove '${view.id}' instead.`,
          );
        }
        if (selected === view) select(undefined);
      }),

    remove: (target) =>
      change(() => {
        const view = resolve(target);
        const wasSelected = selected === view;
        discard(view);
        if (!view.source.isRoute && !find(view.id)) view.source.release();
        if (wasSelected && activation === 'tabs') selectDefault(view);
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

function keepsAlive({ hooks }: HostedView) {
  return hooks.every((each) =>
    typeof each.keepAlive === 'function' ? each.keepAlive() : (each.keepAlive ?? true),
  );
}
