// Notes what the user does in each view, and what that changes in `context.state`. It never looks at more of a view
// than the path of an event. `findObstacle` judges the notes.
import {
  createEmitter,
  type HostedView,
  type Owner,
  type Screen,
  type Surface,
} from '@mullion/infrastructure/hosting';
import { listReactParents } from '../platform/list-react-parents.ts';
import { findFocus, isShown, listAncestors, listSurfaces } from './find-counterparts.ts';
import { findPopUpOwners } from './find-pop-up-owners.ts';
import {
  continues,
  counts,
  isFollowed,
  isForAnyone,
  isPressing,
  isRecent,
  judgeStep,
  startsGesture,
  supersedes,
  type Gesture,
} from './gesture.ts';
import type { Happening, UserEvent, UserWatch } from './watch-user.ts';

/** A change of one of a module's stores. */
export interface Write {
  readonly module: string;
  readonly key: string;
  readonly before: object;
  readonly after: object;
}

/** A `press` is a click, key, paste, drop or press of Play. An `event` is one that the module has heard. */
export interface Action {
  readonly kind: 'press' | 'submit' | 'event' | 'edit' | 'file';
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

/** A gesture, with whose it is and what it has written. */
interface Recorded extends Gesture {
  readonly writes: Write[];
  readonly surfaces: readonly Surface[];
  readonly notes: readonly Notes[];
  readonly time: number;
}

const mostEdits = 200;

export function recordActions(watch: UserWatch, surfaces: Screen['surfaces'], signal: AbortSignal) {
  const allNotes = new WeakMap<object, Notes>();
  /** What each field held before its next edit. */
  const values = new WeakMap<Element, string>();
  const edited = new WeakSet<Element>();
  const lastWrites = new Map<string, number>();
  /** For each store, whether its first write was none of the user's doing. */
  const loaded = new Map<string, boolean>();
  /** For each dialog, the views that its actions pass to. */
  const openers = new WeakMap<Surface, HostedView[]>();
  /** The events that are being heard, one within another. */
  const hearing: { owner: Owner; writes: Write[] }[] = [];
  const changed = createEmitter();
  const written = createEmitter<Write & { readonly owner: Owner }>();
  let time = 0;
  let gestures = 0;
  let gesture: Recorded | undefined;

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

  const isDuring = (events: readonly Event[]) =>
    Boolean(gesture?.events.some((event) => events.includes(event)));

  /** A portal that the host did not make, and a pop-up of a view that renders itself, lie outside every view. */
  function findSurfaces(
    { path, place, surface }: Omit<UserEvent, 'event'>,
    parents: readonly unknown[],
  ): Surface[] {
    if (place) return surface ? [surface] : [];
    const around = (parent: unknown) =>
      parent instanceof Element && surfaces.get(parent.closest('[data-mullion-view]') as Element);
    const known = parents.map(around).find(Boolean);
    return known ? [known] : findPopUpOwners(surfaces, path, gesture?.surfaces[0]);
  }

  function begin(start: Omit<UserEvent, 'event'>, isForAll = false): Recorded {
    const { path, field, address } = start;
    if (gesture && counts(gesture, address)) for (const notes of gesture.notes) add(notes, gesture);
    gestures++;
    const parents = listReactParents(path);
    const found = findSurfaces(start, parents);
    const isAdrift = isForAll && !found.some(({ view }) => view);
    const owners = isAdrift ? listSurfaces(surfaces).filter((each) => each.view && isShown(each)) : found;
    const keys = owners.flatMap<object>((surface) =>
      (openers.get(surface) ?? [surface.view]).map((view) => view?.identity ?? surface),
    );
    const notes = path.some((element) => element.matches('.mullion-failure')) ? [] : keys.map(getNotes);
    for (const each of notes) {
      for (const parent of parents) each.parents.add(Object(parent) as object);
      for (const element of path) each.styledBy.add((element as HTMLElement).dataset?.mullionModule);
    }
    return { kind: 'press', events: [], path, field, address, writes: [], surfaces: owners, notes, time };
  }

  function noteEdit(field: Element, value: string, { notes, writes, time, address }: Recorded) {
    const { type, labels } = field as HTMLInputElement;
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

  function noteAddress() {
    if (gesture && isFollowed(gesture, location.href)) gesture.isVoid = true;
  }

  function noteEvent(step: UserEvent) {
    const { event, field, value = '' } = step;
    const { type } = event;
    if (field && /focusin|down|before/.test(type)) values.set(field, value);
    // The `change` that follows an `input`, if only when the field is left, brings nothing new.
    const isEcho = type === 'change' && field !== undefined && edited.has(field);
    const isStart = startsGesture(step) && !isEcho;
    if (gesture && supersedes(event, gesture)) gesture.isVoid = true;
    const isForAll = isForAnyone(step);
    if (
      isStart &&
      !(gesture && continues(gesture, step) && (!isForAll || gesture.surfaces.some(({ view }) => view)))
    )
      gesture = begin(step, isForAll);
    if (!gesture || (!isStart && !isRecent(gesture, event)) || (isEcho && field !== gesture.field)) return;
    judgeStep(gesture, step);
    // Back may return to this address before the next event. A router with loaders takes a while to leave it.
    if (type === 'click') for (const delay of [0, 1000]) setTimeout(noteAddress, delay);
    if (isStart && field && /^(input|change)$/.test(type)) noteEdit(field, value, gesture);
  }

  function noteWrite({ owner, key, before, after, during }: Happening & { kind: 'write' }) {
    const write = { module: owner.name, key, before, after };
    written.emit({ ...write, owner });
    if (!owner.isRunning) return;
    const isOwn = (surface: Surface) =>
      surface.owner === owner || openers.get(surface)?.some(({ scope }) => scope.owner === owner);
    const causes: { writes: Write[] }[] = hearing.filter((each) => each.owner === owner);
    if (isDuring(during) && gesture?.surfaces.some(isOwn)) causes.push(gesture);
    if (!loaded.has(owner.name + key)) loaded.set(owner.name + key, causes.length === 0);

    const isSame = (name: string) => Object.is(Reflect.get(before, name), Reflect.get(after, name));
    if (Object.keys({ ...before, ...after }).every(isSame)) return;
    lastWrites.set(owner.name, ++time);
    for (const { writes } of causes) writes.push(write);
  }

  function note(happening: Happening) {
    const { kind } = happening;
    if (kind === 'user') noteEvent(happening);
    else if (kind === 'write') noteWrite(happening);
    else if (kind === 'hearing') hearing.push({ owner: happening.scope.owner, writes: [] });
    else if (kind === 'heard') {
      const action = { kind: 'event', writes: hearing.pop()?.writes ?? [] } as const;
      const views = listViews(happening.scope.owner);
      const own = views.filter(({ scope }) => scope === happening.scope);
      for (const view of own.length > 0 ? own : views) add(getNotes(view.identity), action);
    } else if (kind === 'navigation') {
      if (gesture?.kind === 'press' && isDuring(happening.during)) gesture.isVoid = true;
    } else if (kind === 'shown' && happening.surface.view?.id.startsWith('dialog:')) {
      const [from] = gesture?.surfaces ?? [];
      const { surface } = happening;
      openers.set(
        surface,
        (from && openers.get(from)) ?? (from?.view ? [from.view] : listViews(surface.owner)),
      );
    }
    if (kind !== 'user' || happening.event.type !== 'scroll') changed.emit();
  }

  // All that a page learns of what is done in a frame is that the focus has gone there.
  function noteFrame() {
    const frame = findFocus();
    if (!(frame instanceof HTMLIFrameElement)) return;
    const path = listAncestors(frame);
    const place = path.find((element) => surfaces.has(element));
    const surface = place && surfaces.get(place);
    gesture = { ...begin({ kind: 'user', path, place, surface, address: location.href }), isAction: true };
  }
  addEventListener('blur', () => setTimeout(noteFrame), { signal });

  for (const { owner } of listSurfaces(surfaces))
    for (const view of watch.missed.has(owner) ? listViews(owner) : [])
      add(getNotes(view.identity), { kind: 'press', writes: [] });
  watch.backlog.splice(0).forEach(note);
  watch.note = note;
  noteFrame();

  return {
    getNotes,
    add,
    isDispatching: () => isDuring(watch.listDispatching()),
    listLastUsed: () => gesture?.surfaces ?? [],
    countGestures: () => gestures,
    hasWrittenSince: (module: string, since: number) => (lastWrites.get(module) ?? 0) > since,
    isLoaded: ({ module, key }: Write) => loaded.get(module + key) === true,
    subscribe: changed.subscribe,
    onWrite: written.subscribe,

    /** With the one that is under way, unless it is a press that has yet to end. */
    listActions: (notes: Notes): Action[] => [
      ...notes.actions.values(),
      ...(gesture?.notes.includes(notes) && counts(gesture, location.href) && !isPressing(gesture)
        ? [gesture]
        : []),
    ],

    /** Forgets a view's actions, which a swap has accounted for or the user has given up. */
    clear(notes: Notes) {
      notes.actions.clear();
      notes.edits.clear();
      if (gesture?.notes.includes(notes)) gesture = undefined;
    },
  };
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
