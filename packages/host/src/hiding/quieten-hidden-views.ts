// A view that is out of sight must not act on the page. Its modals are closed, and it is paused where that is safe.
import type { HostedView, RegionState, Runtime, Screen, Surface } from '@mullion/infrastructure/hosting';
import type { Survey } from '../upgrades/create-survey.ts';
import type { EditKeeper } from '../work/create-edit-keeper.ts';
import { listSurfaces } from '../work/find-counterparts.ts';
import type { Recorder } from '../work/record-actions.ts';
import { isWithin } from './is-within.ts';
import {
  askToClose,
  findTopmost,
  hideStray,
  isBlocked,
  isStuck,
  keepDisplay,
  listModals,
  listStrays,
  takeOffTop,
} from './modals.ts';

interface HidingOptions extends Pick<Survey, 'mayHoldWork' | 'findWord'> {
  /** The shell's. */
  readonly element: Element;
  readonly runtime: Runtime;
  readonly surfaces: Screen['surfaces'];
  readonly recorder: Recorder;
  readonly edits: EditKeeper;
  readonly signal: AbortSignal;
}

/** A view while it is out of sight. */
interface Absence {
  readonly view: HostedView;
  /** The modals of no known owner that blocked the page as it left, and that are taken to be its. */
  readonly strays: readonly Element[];
  /** What undoes its pause, and brings its modals back. */
  readonly onReturn: (() => void)[];
  isPaused?: boolean;
  /** Set while its modals are being dealt with. */
  closing?: ReturnType<typeof setTimeout>;
}

/** Long enough for a library's animation. */
const timeToClose = 400;

export function quietenHiddenViews({
  element,
  runtime,
  surfaces,
  recorder,
  edits,
  signal,
  mayHoldWork,
  findWord,
}: HidingOptions): void {
  const absences = new Map<Surface, Absence>();
  const watched = new WeakSet<RegionState>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const listViews = (outer: Surface): HostedView[] =>
    listSurfaces(surfaces).flatMap((surface) => (isWithin(surface, outer) && surface.view) || []);
  /** To stop a `mount` function is to take its DOM and its state. */
  const rendersItself = (surface: Surface) => listViews(surface).some(({ content }) => !content.view);

  function pause(surface: Surface, absence: Absence) {
    const { view, onReturn } = absence;
    if (absence.isPaused || surface.hasFailed || rendersItself(surface)) return;
    absence.isPaused = true;
    // Its effects are about to take back what they have said, and an upgrade must still know.
    const views = listViews(surface);
    view.say(absence, views.some(mayHoldWork) || findWord(view));
    if (views.some(({ hooks }) => hooks.some((each) => 'guardsRoute' in each))) {
      const away = new AbortController();
      addEventListener('beforeunload', (event) => event.preventDefault(), {
        signal: AbortSignal.any([away.signal, view.scope.signal]),
      });
      onReturn.push(() => away.abort());
    }
    onReturn.push(...views.map(edits.watchReturn));
    surface.setPaused?.(true);
    onReturn.push(() => {
      surface.setPaused?.(false);
      setTimeout(() => view.say(absence));
    });
  }

  /** Before React shows the next view, which may open modals of its own. */
  function noteAbsences() {
    for (const surface of listSurfaces(surfaces)) {
      const { view } = surface;
      if (!view || view.isSelected || view.scope.signal.aborted || absences.has(surface)) continue;
      const mayOwnStrays =
        rendersItself(surface) || recorder.listLastUsed().some((used) => isWithin(used, surface));
      const strays = mayOwnStrays ? listStrays() : [];
      const isCovered = strays.length > 0 && isBlocked(element);
      const absence: Absence = { view, strays: isCovered ? strays : [], onReturn: [] };
      absences.set(surface, absence);
      absence.closing = setTimeout(() => closeModals(surface, absence, []));
    }
  }

  /** Asks one modal after the other, from the top, until none is left or one stays. */
  function closeModals(surface: Surface, absence: Absence, asked: readonly Element[]) {
    const strays =
      absence.strays.length > 0 ? listStrays().filter((each) => absence.strays.includes(each)) : [];
    const modals = [...listModals(surface), ...strays];
    const top = findTopmost(modals);
    absence.closing = undefined;
    if (!top) return lookSoon();
    if (asked.includes(top)) return putAway(surface, absence, modals);
    // Closing would drop what was typed in it. And a modal that is a route closes by a move, which would be a second one.
    const views = listViews(surface);
    const hasDraft = views.flatMap(edits.listEdited).some((field) => top.contains(field));
    if (!hasDraft && !views.some((each) => each.region.routing?.hasRouter(each))) askToClose(top);
    absence.closing = setTimeout(() => closeModals(surface, absence, [...asked, top]), timeToClose);
  }

  function putAway(surface: Surface, absence: Absence, modals: readonly Element[]) {
    const { view, strays, onReturn } = absence;
    const hasWork = listViews(surface).some(mayHoldWork);
    for (const modal of modals) {
      if (modal instanceof HTMLDialogElement) lower(modal, absence);
      else if (strays.includes(modal)) onReturn.push(hideStray(modal));
      else onReturn.push(keepDisplay(modal));
    }
    // No work is put at risk for one that blocks nothing by now.
    if (!hasWork || modals.some((modal) => !(modal instanceof HTMLDialogElement || strays.includes(modal))))
      pause(surface, absence);
    absence.closing = setTimeout(() => {
      absence.closing = undefined;
      // Its library still holds the page, so the user must answer the modal first.
      if (isStuck(element)) void view.region.manager.region(view.region.name).select(view);
      lookSoon();
    }, timeToClose);
  }

  function lower(dialog: HTMLDialogElement, { onReturn }: Absence) {
    const putBack = takeOffTop(dialog);
    onReturn.push(() => requestAnimationFrame(putBack));
  }

  /** A native modal that opens in a hidden view can't be seen, but would make the page inert. */
  function onToggle({ target }: Event) {
    if (!(target instanceof HTMLDialogElement)) return;
    for (const [surface, absence] of absences)
      if (target.matches(':modal') && surface.element?.contains(target)) lower(target, absence);
  }

  /** At once, so that a view's effects run again as it shows. */
  function onChange() {
    for (const [surface, { view, closing, onReturn }] of absences) {
      if (!view.isSelected && !view.scope.signal.aborted) continue;
      absences.delete(surface);
      clearTimeout(closing);
      if (view.isSelected) for (const undo of onReturn) undo();
    }
    noteAbsences();
    lookSoon();
  }

  function look() {
    timer = undefined;
    if (signal.aborted) return;
    const mounted = listSurfaces(surfaces);
    for (const region of [
      ...runtime.regions.mounted(),
      ...mounted.flatMap(({ view }) => view?.region ?? []),
    ]) {
      if (!watched.has(region)) region.subscribe(onChange);
      watched.add(region);
    }
    noteAbsences();
    for (const [surface, absence] of absences) {
      const { view } = absence;
      if (!view.region.pausesHidden || absence.closing || absence.isPaused) continue;
      if (!listViews(surface).some((each) => mayHoldWork(each) || runtime.holds.has(each.module)))
        pause(surface, absence);
    }
  }

  const lookSoon = () => void (timer ??= setTimeout(look));
  const stops = [
    recorder.subscribe(lookSoon),
    runtime.holds.onRelease(lookSoon),
    runtime.regions.mounts.subscribe(lookSoon),
  ];
  addEventListener('toggle', onToggle, { capture: true, signal });
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  look();
}
