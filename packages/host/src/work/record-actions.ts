// Notes what the user does in each view, and what that changes in `context.state`. It runs from the start, so it does
// no more than that, and never looks at more of a view than the path of an event. `findObstacle` judges the notes.
import {
  createEmitter,
  type HostedView,
  type Owner,
  type OwnerWatcher,
  type Screen,
  type Surface,
} from '@mullion/infrastructure/hosting';
import { listReactParents } from '../platform/read-fibers.ts';
import { findField, findFocus, readField } from './fields.ts';

/** A change of one of a module's stores. */
export interface Write {
  readonly module: string;
  readonly key: string;
  readonly before: object;
  readonly after: object;
}

/** A `press` is a click, key, paste, drop or press of Play. An `event` is one that the module has heard. */
export interface Action {
  kind: 'press' | 'submit' | 'event' | 'edit' | 'file';
  /** Those made as it was dispatched. */
  readonly writes: Write[];
}

/** The user's edits of one field, since code last changed it. */
export interface Edit extends Action {
  /** What the field held before, if that is known. */
  readonly before?: string;
  readonly value: string;
  /** The recorder's count of writes as it was made. */
  readonly time: number;
  readonly address: string;
  /** A field that has been taken out of the page no longer knows it. */
  readonly label?: Element;
  /** It was a password's field at some time. */
  readonly isSecret: boolean;
  /** A swap has shown it in the new release's field. */
  readonly isCarried?: boolean;
}

export interface Notes {
  /** One for each kind and set of stores, so a long session adds nothing. */
  readonly actions: Map<string, Action>;
  readonly edits: Map<Element, Edit>;
  /** The components and elements that the actions were in. */
  readonly parents: WeakSet<object>;
  /** The modules whose styles they were under. */
  readonly styledBy: Set<string | undefined>;
}

/** The events of one press, from the pointer or key going down to the click or input that follows. */
interface Gesture extends Action {
  readonly path: readonly Element[];
  readonly field?: Element;
  readonly surfaces: readonly Surface[];
  readonly notes: readonly Notes[];
  readonly events: Event[];
  readonly time: number;
  readonly address: string;
  readonly link?: HTMLAnchorElement;
  /** Whether it is an action even if no handler prevents its default. */
  isAction?: boolean;
  /** It has scrolled, selected text or navigated, and so is none. */
  isVoid?: boolean;
}

const starts = 'pointerdown keydown click beforeinput input change paste drop submit play'.split(' ');
/** A handler of these still acts for the gesture that is under way. */
const followers = 'mousedown mouseup pointerup touchstart touchend keypress keyup dblclick contextmenu';
const noKey = /^(Tab|Shift|Control|Alt|AltGraph|Meta|OS|\w+Lock)$/;
const browsersKey = /^(Arrow|Page|Home$|End$|F\d| $)/;
/** A link to `#` is a button in disguise. */
const linkSelector = 'a[href]:not([href="#"],[href=""],[href^="javascript:"])';
const mostEdits = 200;

export function recordActions(surfaces: Screen['surfaces'], signal: AbortSignal) {
  const allNotes = new WeakMap<object, Notes>();
  /** What each field held before its next edit. */
  const values = new WeakMap<Element, string>();
  const edited = new WeakSet<Element>();
  const lastWrites = new Map<string, number>();
  /** For each dialog, the views that its actions pass to. */
  const openers = new WeakMap<Surface, HostedView[]>();
  const hearing = new Set<{ owner: Owner; writes: Write[] }>();
  const changed = createEmitter();
  const written = createEmitter<Write & { readonly owner: Owner }>();
  let time = 0;
  let gestures = 0;
  let gesture: Gesture | undefined;

  function getNotes(key: object) {
    const notes: Notes = allNotes.get(key) ?? {
      actions: new Map(),
      edits: new Map(),
      parents: new WeakSet(),
      styledBy: new Set(),
    };
    allNotes.set(key, notes);
    return notes;
  }

  const add = ({ actions }: Notes, { kind, writes }: Action) =>
    actions.set(String([kind, ...new Set(writes.map(({ module, key }) => module + key))]), { kind, writes });

  function counts({ isVoid, isAction, events, link, address }: Gesture) {
    if (isVoid || (link && (location.href !== address || link.href === address))) return false;
    return isAction || events.some((event) => event.defaultPrevented);
  }

  const isDispatching = () => Boolean(gesture?.events.some((event) => event.eventPhase));

  /** A portal that the host did not make, and a pop-up of a view that renders itself, lie outside every view. */
  function findSurfaces(path: readonly Element[], parents: readonly unknown[]): Surface[] {
    const end = path.find((element) => surfaces.has(element) || element.matches('[data-mullion-region]'));
    const around = (parent: unknown) =>
      parent instanceof Element && surfaces.get(parent.closest('[data-mullion-view]') as Element);
    const surface = end ? surfaces.get(end) : parents.map(around).find(Boolean);
    if (surface || end) return surface ? [surface] : [];
    return recorder.findPopUpOwners?.(path, gesture?.surfaces[0]) ?? [];
  }

  function begin(path: readonly Element[], field?: Element): Gesture {
    if (gesture && counts(gesture)) for (const notes of gesture.notes) add(notes, gesture);
    gestures++;
    const parents = path.map(listReactParents).find((list) => list.length > 0) ?? [];
    const owners = findSurfaces(path, parents);
    const keys = owners.flatMap<object>((surface) =>
      (openers.get(surface) ?? [surface.view]).map((view) => view?.identity ?? surface),
    );
    const notes = path.some((element) => element.matches('.mullion-failure')) ? [] : keys.map(getNotes);
    for (const each of notes) {
      for (const parent of parents) each.parents.add(Object(parent) as object);
      for (const element of path) each.styledBy.add((element as HTMLElement).dataset?.mullionModule);
    }
    return {
      kind: 'press',
      writes: [],
      events: [],
      path,
      field,
      surfaces: owners,
      notes,
      time,
      address: location.href,
      link: path.find((element) => element.matches(linkSelector)) as HTMLAnchorElement | undefined,
    };
  }

  function noteEdit(field: Element, { notes, writes, time, address }: Gesture) {
    const { type, labels } = field as HTMLInputElement;
    const value = readField(field);
    // A checkbox has changed before its click is dispatched, and a file is chosen in no event.
    const known = type === 'checkbox' ? String(-1 - Number(value)) : values.get(field);
    values.set(field, value);
    edited.add(field);
    for (const each of notes) {
      const { edits } = each;
      const earlier = edits.get(field);
      const isContinued = earlier && earlier.value === known;
      // Such as the point of `12.`, which is no part of a number's value yet.
      if (isContinued && value === known) continue;
      if (earlier && !isContinued && earlier.value !== earlier.before) add(each, earlier);
      edits.delete(field);
      edits.set(field, {
        kind: type === 'file' ? 'file' : 'edit',
        before: isContinued ? earlier.before : (known ?? (type === 'file' ? '' : undefined)),
        isSecret: type === 'password' || Boolean(earlier?.isSecret),
        label: earlier?.label ?? labels?.[0],
        value,
        writes,
        time,
        address,
      });
      for (const [other, edit] of edits.size > mostEdits ? edits : [])
        if (!other.isConnected && edits.delete(other)) add(each, edit);
    }
  }

  function onEvent(event: Event) {
    const { type, key = '', button, ctrlKey, metaKey, altKey } = event as KeyboardEvent & MouseEvent;
    const path = event.composedPath().filter((node) => node instanceof Element);
    const [target] = path;
    const field = findField(path);
    if (field && /focusin|down|before/.test(type)) values.set(field, readField(field));
    if (
      !target ||
      type === 'focusin' ||
      noKey.test(key) ||
      (type === 'play' && !target.matches('[controls]'))
    )
      return;

    // The `change` that follows an `input`, if only when the field is left, brings nothing new.
    const isStart = starts.includes(type) && !(type === 'change' && field && edited.has(field));
    const isNew = isStart && !(gesture && continues(gesture, event, target, field));
    if (isNew) gesture = begin(path, field);
    const current = gesture;
    if (!current || !(isStart || isRecent(current, event))) return;
    current.events.push(event);
    changed.emit();
    if (!isStart) return;

    if (type === 'submit') Object.assign(current, { kind: type, isAction: true, isVoid: false });
    else if (field) {
      if (type === 'input' || type === 'change') noteEdit(field, current);
    } else if (type === 'keydown') {
      // These belong to the browser, or lead to a click, unless a handler takes them.
      const isBrowsers = ctrlKey || metaKey || altKey || browsersKey.test(key);
      current.isAction = !isBrowsers && !(key === 'Enter' && target.matches('a,button,summary'));
    } else if (!current.link && !button) {
      current.isAction = true;
      current.isVoid ||= type === 'click' && !isNew && isSelecting(current, event as MouseEvent);
    }
  }

  const options = { capture: true, passive: true, signal };
  for (const type of [...starts, ...followers.split(' '), 'focusin'])
    addEventListener(type, onEvent, options);
  // A finger that scrolls, or a press on a scroll bar.
  for (const type of ['pointercancel', 'scroll']) {
    const onScroll = ({ target }: Event) => {
      if (gesture?.path[0] === target && isPressing(gesture)) gesture.isVoid = true;
    };
    addEventListener(type, onScroll, options);
  }
  // All that a page learns of what is done in a frame is that the focus has gone there.
  function onBlur() {
    const path = [];
    for (let element = findFocus(); element; element = element.parentElement) path.push(element);
    if (path[0] instanceof HTMLIFrameElement) gesture = { ...begin(path), isAction: true };
  }
  addEventListener('blur', () => setTimeout(onBlur), { signal });

  const recorder = {
    getNotes,
    add,
    isDispatching,
    countGestures: () => gestures,
    subscribe: changed.subscribe,
    onWrite: written.subscribe,
    /** Says whose an element is that lies outside every view. It comes with the code for upgrades. */
    findPopUpOwners: undefined as ((path: readonly Element[], last?: Surface) => Surface[]) | undefined,

    /** With the one that is under way, unless it is a press that has yet to end. */
    listActions: (notes: Notes): Action[] => [
      ...notes.actions.values(),
      ...(gesture?.notes.includes(notes) && counts(gesture) && !isPressing(gesture) ? [gesture] : []),
    ],

    /** Forgets a view's actions, which a swap has accounted for or the user has given up. */
    clear(notes: Notes) {
      notes.actions.clear();
      notes.edits.clear();
      if (gesture?.notes.includes(notes)) gesture = undefined;
    },

    hasWrittenSince: (module: string, since: number) => (lastWrites.get(module) ?? 0) > since,

    noteShown(surface: Surface) {
      surface.shownAt = performance.now();
      if (!surface.view?.id.startsWith('dialog:')) return;
      const [from] = gesture?.surfaces ?? [];
      openers.set(
        surface,
        (from && openers.get(from)) ?? (from?.view ? [from.view] : listViews(surface.owner)),
      );
    },

    watch: (owner: Owner): OwnerWatcher => ({
      changed: changed.emit,
      wrote(key, before, after) {
        const write = { module: owner.name, key, before, after };
        written.emit({ ...write, owner });
        const isSame = (name: string) => Object.is(Reflect.get(before, name), Reflect.get(after, name));
        if (!owner.isRunning || Object.keys({ ...before, ...after }).every(isSame)) return;
        lastWrites.set(owner.name, ++time);
        for (const each of hearing) if (each.owner === owner) each.writes.push(write);
        const isOwn = (surface: Surface) =>
          surface.owner === owner || openers.get(surface)?.some(({ scope }) => scope.owner === owner);
        if (isDispatching() && gesture?.surfaces.some(isOwn)) gesture.writes.push(write);
        changed.emit();
      },
      navigates() {
        if (gesture?.kind === 'press' && isDispatching()) gesture.isVoid = true;
      },
      hears(scope) {
        const action = { kind: 'event' as const, owner, writes: [] };
        hearing.add(action);
        return () => {
          hearing.delete(action);
          const views = listViews(owner);
          const own = views.filter((view) => view.scope === scope);
          for (const view of own.length > 0 ? own : views) add(getNotes(view.identity), action);
        };
      },
    }),
  };
  return recorder;
}
export type Recorder = ReturnType<typeof recordActions>;

/** An activation's open views, whether or not they are rendered. The host's own regions hold none that count. */
export function listViews({ sources = new Set() }: Owner): HostedView[] {
  return [...sources].flatMap((source) =>
    source.region.name === 'mullion/notices'
      ? []
      : source.region.views().filter((view) => view.source === source),
  );
}

const isRecent = ({ events }: Gesture, { timeStamp }: Event) =>
  events.some(
    (event, at) =>
      at === events.length - 1 && (/down|start/.test(event.type) || timeStamp - event.timeStamp < 250),
  );

/** Whether an event is a later step of a gesture: the click of a press, the input of a key, or the submit of either. */
function continues(gesture: Gesture, event: Event, target: Element, field?: Element) {
  const isRepeated =
    /down|drop|play/.test(event.type) || gesture.events.some(({ type }) => type === event.type);
  return (
    !isRepeated &&
    isRecent(gesture, event) &&
    (field ? field === gesture.field : gesture.path.includes(target))
  );
}

const isPressing = ({ events }: Gesture) =>
  events[0]?.type === 'pointerdown' && !events.some(({ type }) => /up|click|menu/.test(type));

/** Whether the pointer was dragged over text, to copy it. */
function isSelecting({ events: [down] }: Gesture, click: MouseEvent) {
  const { clientX, clientY } = down as MouseEvent;
  return Math.hypot(click.clientX - clientX, click.clientY - clientY) > 4 && getSelection()?.type === 'Range';
}
