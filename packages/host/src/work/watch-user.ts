// Collects what the user and the modules do, from the very start. Making sense of it is for `recordActions`, which is
// fetched later, so this notes only what could not be found out by then.
import type { Owner, OwnerWatcher, Scope, Screen, Surface } from '@mullion/infrastructure/hosting';
import { findField, readField } from './fields.ts';

export interface UserEvent {
  readonly kind: 'user';
  readonly event: Event;
  readonly path: readonly Element[];
  /** The nearest element that is a view's, a portal's or a region's. */
  readonly place?: Element;
  readonly surface?: Surface;
  readonly field?: Element;
  readonly value?: string;
  readonly address: string;
}

/** `during` are the user's events that were being dispatched. */
export type Happening =
  | UserEvent
  | {
      readonly kind: 'write';
      readonly owner: Owner;
      readonly key: string;
      readonly before: object;
      readonly after: object;
      readonly during: readonly Event[];
    }
  | { readonly kind: 'navigation'; readonly during: readonly Event[] }
  | { readonly kind: 'hearing' | 'heard'; readonly scope: Scope }
  | { readonly kind: 'shown'; readonly surface: Surface }
  | { readonly kind: 'change' };

const types =
  'pointerdown keydown click beforeinput input change paste drop submit play focusin scroll pointercancel ' +
  'mousedown mouseup pointerup touchstart touchend keypress keyup dblclick contextmenu dragstart copy';
const longestBacklog = 5000;

export function watchUser(surfaces: Screen['surfaces'], signal: AbortSignal) {
  const backlog: Happening[] = [];
  /** Those of whom something has been dropped from the backlog, in a page that never fetches the rest. */
  const missed = new WeakSet<Owner>();
  let events: Event[] = [];
  const listDispatching = () => (events = events.filter((event) => event.eventPhase));

  const watch = {
    backlog,
    missed,
    listDispatching,
    note(happening: Happening) {
      if (backlog.push(happening) <= longestBacklog) return;
      const { surface, scope = surface } = backlog.shift() as { surface?: Surface; scope?: Scope | Surface };
      if (scope) missed.add(scope.owner);
    },
    watchOwner: (owner: Owner): OwnerWatcher => ({
      wrote: (key, before, after) =>
        watch.note({ kind: 'write', owner, key, before, after, during: listDispatching() }),
      navigates: () => watch.note({ kind: 'navigation', during: listDispatching() }),
      changed: () => watch.note({ kind: 'change' }),
      hears(scope) {
        watch.note({ kind: 'hearing', scope });
        return () => watch.note({ kind: 'heard', scope });
      },
    }),
  };

  function onEvent(event: Event) {
    events = [...listDispatching(), event];
    const path = event.composedPath().filter((node) => node instanceof Element);
    const place = path.find((element) => surfaces.has(element) || element.matches('[data-mullion-region]'));
    const field = findField(path);
    const surface = surfaces.get(place as Element);
    watch.note({
      kind: 'user',
      event,
      path,
      place,
      surface,
      field,
      value: field && readField(field),
      address: location.href,
    });
  }
  for (const type of types.split(' '))
    addEventListener(type, onEvent, { capture: true, passive: true, signal });
  return watch;
}
export type UserWatch = ReturnType<typeof watchUser>;
