import type { EventToken, ModuleContext, ReadableStore } from '@mullion/infrastructure';

/**
 * The latest payload of one of Designer's events. It is kept as state, so that a new release's first
 * render already has the field that the user was typing in.
 */
export function followDesigner<T>(
  context: ModuleContext,
  event: EventToken<T | undefined>,
): ReadableStore<{ readonly latest?: T }> {
  const store = context.state<{ latest?: T }>(event.id, { version: 1, initial: {} });
  context.events.subscribe(event, (latest) => store.setState({ latest }));
  return store;
}
