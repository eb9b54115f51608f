import { describeError } from '../errors/describe-error.ts';
import { MullionError } from '../errors/mullion-error.ts';
import type { HostedView, ViewSource } from '../modules/hosted.ts';
import type { ViewContext } from '../modules/module-context.ts';

export function createView(
  source: ViewSource,
  key: string,
  serial: number,
  identity: object = {},
): HostedView {
  const { definition, region } = source;
  const scope = source.scope.child();
  const words = new Map<object, boolean>();
  const announce = () => scope.owner.watcher?.changed();
  scope.onDispose(announce);
  let title: string | undefined;
  let context: ViewContext | undefined;
  let isActive = false;

  const view: HostedView = {
    id: definition.id,
    order: definition.order,
    module: scope.owner.name,
    key,
    serial,
    source,
    scope,
    region,
    identity,
    words,
    content: definition,
    hooks: [],
    isSelected: false,
    wasSelected: false,
    get title() {
      // The region's host renders it, outside this view's boundary, where an object would throw.
      return String(title ?? view.content.title ?? definition.title ?? definition.id);
    },
    get isActive() {
      return isActive;
    },
    get basePath() {
      return region.routing?.basePathOf(source) ?? (location.pathname.replace(/\/[^/]*$/, '') || '/');
    },
    get parameters() {
      return view.arrival?.parameters;
    },
    get regionContext() {
      return scope.signal.aborted ? undefined : region.getContext();
    },
    get manager() {
      return definition.scoped ? (view.ownManager ??= region.manager.createScoped(view)) : region.manager;
    },
    getContext: () => (context ??= source.createContext(view)),
    setTitle(text) {
      if (text === title) return;
      title = text;
      if (region.holds(view)) region.touch();
    },
    setUnsavedWork: (hasWork) => view.say(view, Boolean(hasWork)),
    say(speaker, hasWork) {
      if (hasWork === undefined) words.delete(speaker);
      else words.set(speaker, hasWork);
      announce();
    },
    refresh() {
      const parentAllows = !definition.followsParent || (region.manager.parent?.isActive ?? true);
      if (isActive === (isActive = view.isSelected && parentAllows)) return;
      for (const hooks of view.hooks) scope.guard('run', () => hooks.onActiveChange?.(isActive));
      for (const nested of view.ownManager?.mounted() ?? []) {
        for (const inner of nested.activeViews()) inner.refresh();
        nested.touch();
      }
    },
  };
  return view;
}

/** Runs the module's own code for a new instance. */
export function fillView(view: HostedView): void {
  const { definition } = view.source;
  try {
    const content = definition.create?.(view.getContext()) ?? definition;
    if (!content.view && !content.mount) throw new Error("It has neither a 'view' nor a 'mount'.");
    view.content = content;
    view.hooks = [...new Set([definition, content, content.model ?? definition.model ?? content])];
  } catch (cause) {
    view.scope.dispose();
    const message = `The view '${view.id}' of the region '${view.region.name}' could not be created: ${describeError(cause)}`;
    throw new MullionError('VIEW_CREATION_FAILED', message, { cause });
  }
}
