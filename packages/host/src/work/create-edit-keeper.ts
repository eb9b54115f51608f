// Takes the user's edits through a swap, and keeps the new views from overwriting them as they load.
import type { HostedView, Screen } from '@mullion/infrastructure/hosting';
import type { Activation } from '../modules/activation.ts';
import type { TypedText } from '../notices/offer-typed-texts.tsx';
import { findField, readField } from './fields.ts';
import { createElementIndex, findPlace, findSuccessor } from './find-counterparts.ts';
import { hideCardNumbers, readLabel, readTypedText } from './read-typed-text.ts';
import type { Edit, Notes, Recorder } from './record-actions.ts';
import { listChangedPaths, readPath, writePath } from './state-paths.ts';

/** For how long after it first shows a new release's view is not trusted. */
export const probation = 10_000;

interface EditKeeperOptions {
  readonly surfaces: Screen['surfaces'];
  readonly recorder: Recorder;
  readonly signal: AbortSignal;
  findWord(view: HostedView): boolean | undefined;
  onOverwritten(module: string, texts: readonly TypedText[]): void;
}

export function createEditKeeper({ surfaces, recorder, signal, findWord, onOverwritten }: EditKeeperOptions) {
  const guards = new WeakMap<Notes, AbortController>();
  /** The edits whose record a new view has taken out of the state. Their guard offers them if it does not come back. */
  const astray = new WeakSet<Edit>();
  const listEdits = ({ edits }: Notes) => [...edits].filter(([, { value, before }]) => value !== before);

  /** An edit whose field has gone, with none of the old view's nodes. */
  function leaveBehind(field: Element, edit: Edit): [Element, Edit] {
    const copy = document.createElement('validity' in field ? field.localName : 'div');
    for (const name of ['type', 'name', 'autocomplete'])
      copy.setAttribute(name, field.getAttribute(name) ?? '');
    copy.setAttribute('aria-label', readLabel(field, edit));
    return [copy, { ...edit, label: undefined }];
  }

  /**
   * Until the user does anything but edit, and for `probation` at most, puts back what code writes over their edits.
   * `isReturn` if they have been away from the view, and may have come back for another record.
   */
  function guard(view: HostedView, group: readonly Activation[], isReturn = false) {
    const notes = recorder.getNotes(view.identity);
    guards.get(notes)?.abort();
    let pins = listEdits(notes).flatMap(([field, edit]) =>
      edit.writes.flatMap(({ module, key, before, after }) =>
        listChangedPaths(before, after).map((path) => {
          const value = readPath(after, path);
          const typed = value === edit.value ? readTypedText(field, edit) : undefined;
          return {
            module,
            key,
            path,
            value,
            typed,
            edit,
            isChecked: false,
          };
        }),
      ),
    );
    if (pins.length === 0) return;

    function offer({ typed, value }: (typeof pins)[number]) {
      if (typed && typeof value === 'string' && value)
        onOverwritten(view.module, [{ ...typed, text: hideCardNumbers(value) }]);
    }

    const lifetime = new AbortController();
    guards.set(notes, lifetime);
    const deadline = performance.now() + probation;
    // A view may load as it mounts, within the click that shows it.
    const gestures = recorder.countGestures();
    let hasActed = false;
    let isRestoring = false;
    function onAction(event: Event) {
      const { type, key = '' } = event as KeyboardEvent;
      const field = findField(event.composedPath().filter((node) => node instanceof Element));
      const isSending = type === 'submit' || (key === 'Enter' && field instanceof HTMLInputElement);
      if (/^(Tab|Shift|Control|Alt|Meta)$/.test(key) || (field && !isSending)) return;
      // After the first seconds, a write that follows an action is taken to be its result.
      if (performance.now() > deadline) lifetime.abort();
      hasActed = true;
    }
    const options = { capture: true, signal: AbortSignal.any([lifetime.signal, signal, view.scope.signal]) };
    for (const type of ['pointerdown', 'keydown', 'submit', 'popstate'])
      // Past `routeByPath`, which would take this for a router of the view that shows.
      EventTarget.prototype.addEventListener.call(window, type, onAction, options);

    const stop = recorder.onWrite(({ owner, module, key, before }) => {
      const store = group.find(({ scope }) => scope.owner === owner)?.stores.get(key)?.store;
      if (isRestoring || !store) return;
      let state = store.getState();
      pins = pins.filter((pin) => {
        if (pin.module !== module || pin.key !== key) return true;
        // The edit may have been saved and cleared long ago.
        if (!pin.isChecked && !Object.is(readPath(before, pin.path), pin.value)) return false;
        pin.isChecked = true;
        const value = readPath(state, pin.path);
        const isGuarded =
          !hasActed && performance.now() < deadline && (!isReturn || pin.edit.address === location.href);
        if (Object.is(value, pin.value)) return true;
        if (recorder.isDispatching() && recorder.countGestures() > gestures) pin.value = value;
        else if (isGuarded) state = writePath(state, pin.path, pin.value);
        else {
          offer(pin);
          return false;
        }
        if (!Object.is(readPath(state, pin.path), pin.value)) astray.add(pin.edit);
        return true;
      });
      isRestoring = true;
      store.setState(state, true);
      isRestoring = false;
    });
    const timer = setTimeout(() => {
      const lost = pins.filter(({ edit, module, key, path, value }) => {
        const store = group.find(({ release }) => release.name === module)?.stores.get(key)?.store;
        return astray.has(edit) && !Object.is(readPath(store?.getState(), path), value);
      });
      pins = pins.filter((pin) => !lost.includes(pin));
      lost.forEach(offer);
    }, probation);
    options.signal.addEventListener('abort', () => {
      stop();
      clearTimeout(timer);
    });
  }

  return {
    /** Call it before the views that take these views' places render. One that is out of sight is guarded again as it shows. */
    protect(views: readonly HostedView[], group: readonly Activation[]) {
      for (const { identity, region } of views) {
        const view = region.views().find((each) => each.identity === identity);
        if (!view) continue;
        guard(view, group);
        const { edits } = recorder.getNotes(identity);
        if (view.wasSelected || edits.size === 0) continue;
        const stop = view.scope.onDispose(
          region.subscribe(() => {
            if (!view.wasSelected) return;
            stop();
            guard(view, group, true);
          }),
        );
      }
    },

    /**
     * Notes the edits in views that are about to go. The function that it gives passes them to the new views, whose
     * record of actions otherwise starts afresh, and returns the texts that the user has lost. `lost` are the
     * stores whose state the new releases lack.
     */
    remember(views: readonly HostedView[]) {
      const remembered = views.map((view) => {
        const notes = recorder.getNotes(view.identity);
        const surface = findSuccessor(surfaces, view.identity);
        const edits = listEdits(notes).map(([field, edit]) => ({
          edit,
          left: leaveBehind(field, edit),
          typed: findWord(view) === false ? undefined : readTypedText(field, edit),
          value: field.isConnected ? readField(field) : edit.value,
          locator: surface && createElementIndex(findPlace(field, surface)).describe(field),
        }));
        return { notes, edits, identity: view.identity, actions: recorder.listActions(notes) };
      });

      return (lost: ReadonlySet<string>, isForced: boolean, isRemoval = false): TypedText[] =>
        remembered.flatMap(({ notes, edits, identity, actions }) => {
          const isInState = ({ kind, writes }: Pick<Edit, 'kind' | 'writes'>) =>
            !/submit|file/.test(kind) &&
            writes.length > 0 &&
            writes.every(({ module, key }) => !lost.has(`${module} ${key}`));
          recorder.clear(notes);
          // The release after this one must have the same state.
          for (const action of actions.filter(isInState)) recorder.add(notes, action);
          const surface = findSuccessor(surfaces, identity);
          const index = surface && edits.length > 0 ? createElementIndex(surface) : undefined;
          return edits.flatMap(({ edit, left, typed, value, locator }) => {
            const field = locator && index?.find(locator);
            const isShown = field && readField(field) === value;
            if (isShown)
              notes.edits.set(field, {
                ...edit,
                label: (field as HTMLInputElement).labels?.[0],
                isCarried: true,
              });
            else if (isInState(edit)) notes.edits.set(...left);
            // A field that passed the trial may yet be reset by an effect.
            const isLost = field
              ? !isShown && !astray.has(edit)
              : isForced && (isRemoval || !isInState(edit));
            return isLost ? (typed ?? []) : [];
          });
        });
    },

    listEdited: (view: HostedView): Element[] =>
      listEdits(recorder.getNotes(view.identity)).map(([field]) => field),

    /** For a view that is about to be paused. Call the result as its effects run again: text that they overwrite is offered. */
    watchReturn(view: HostedView): () => void {
      const notes = recorder.getNotes(view.identity);
      let kept = listEdits(notes).flatMap(([field, edit]) => {
        const typed = findWord(view) !== false && field.isConnected && readTypedText(field, edit);
        return typed ? { field, edit, typed, value: readField(field) } : [];
      });
      return () => {
        const gestures = recorder.countGestures();
        const deadline = performance.now() + probation;
        // No event tells that code has set a field's value.
        const timer = setInterval(() => {
          kept = kept.filter(({ field, edit }) => notes.edits.get(field) === edit);
          // After the user's next step, a change may be their own doing, as when they send the form.
          const hasActed = recorder.countGestures() > gestures;
          const lost = kept.filter(({ field, value }) => !field.isConnected || readField(field) !== value);
          if (!hasActed)
            onOverwritten(
              view.module,
              lost.map(({ typed }) => typed),
            );
          kept = kept.filter((each) => !lost.includes(each));
          if (hasActed || kept.length === 0 || performance.now() > deadline || signal.aborted)
            clearInterval(timer);
        }, 250);
      };
    },

    /** For a view that has crashed: gives what was typed in it, and forgets all that is not in `context.state`. */
    giveUp(view: HostedView): TypedText[] {
      const notes = recorder.getNotes(view.identity);
      const edits = listEdits(notes);
      recorder.clear(notes);
      for (const [field, edit] of edits)
        if (edit.writes.length > 0) notes.edits.set(...leaveBehind(field, edit));
      return edits.flatMap(([field, edit]) => readTypedText(field, edit) ?? []);
    },
  };
}
export type EditKeeper = ReturnType<typeof createEditKeeper>;
