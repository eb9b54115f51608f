// A view that is out of sight must not act on the page. Its modals are closed, and it is paused where that is safe.
import type { HostedView, RegionState, Runtime, Screen, Surface } from '@mullion/infrastructure/hosting';
import type { Survey } from '../upgrades/create-survey.ts';
import type { EditKeeper } from '../work/create-edit-keeper.ts';
import { listSurfaces } from '../work/find-counterparts.ts';
import type { Recorder } from '../work/record-actions.ts';
import { askToClose, listModals, takeOffTop } from './modals.ts';

interface HidingOptions extends Pick<Survey, 'mayHoldWork' | 'findWord'> {
  readonly runtime: Runtime;
  readonly surfaces: Screen['surfaces'];
  readonly recorder: Recorder;
  readonly edits: EditKeeper;
  readonly signal: AbortSignal;
}

/** A view while it is out of sight. */
interface Absence {
  readonly view: HostedView;
  /** What undoes its pause, and puts its native dialogs back on top. */
  readonly onReturn: (() => void)[];
  isPaused?: boolean;
  /** Its modals have been asked to close, and have some time for that. */
  closing?: ReturnType<typeof setTimeout>;
}

/** Long enough for a library's animation. */
const timeToClose = 400;

export function quietenHiddenViews({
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

  function listViews(outer: Surface): HostedView[] {
    const isInside = (surface?: Surface): boolean =>
      surface !== undefined && (surface === outer || isInside(surface.parent));
    return listSurfaces(surfaces)
      .filter(isInside)
      .flatMap(({ view }) => view ?? []);
  }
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

  function leave(surface: Surface, view: HostedView) {
    const absence: Absence = { view, onReturn: [] };
    absences.set(surface, absence);
    const listOpen = () => listModals(surface, rendersItself(surface));
    const modals = listOpen();
    if (modals.length === 0) return absence;
    // Closing would drop what was typed in it. And a modal that is a route closes by a move, which would be a second one.
    const views = listViews(surface);
    const edited = views.flatMap(edits.listEdited);
    if (!views.some((each) => each.region.routing?.hasRouter(each)))
      for (const modal of modals.toReversed())
        if (!edited.some((field) => modal.contains(field))) askToClose(modal);
    absence.closing = setTimeout(() => {
      absence.closing = undefined;
      const open = listOpen();
      for (const dialog of open.filter((modal) => modal instanceof HTMLDialogElement)) {
        const putBack = takeOffTop(dialog);
        absence.onReturn.push(() => requestAnimationFrame(putBack));
      }
      // A native one blocks nothing by now, so no work need be put at risk for it.
      const hasWork = listViews(surface).some(mayHoldWork);
      if (open.some((modal) => !(hasWork && modal instanceof HTMLDialogElement))) pause(surface, absence);
      lookSoon();
    }, timeToClose);
    return absence;
  }

  /** At once, so that a view's effects run again as it shows. */
  function onChange() {
    for (const [surface, { view, closing, onReturn }] of absences) {
      if (!view.isSelected && !view.scope.signal.aborted) continue;
      absences.delete(surface);
      clearTimeout(closing);
      if (view.isSelected) for (const undo of onReturn) undo();
    }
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
    for (const surface of mounted) {
      const { view } = surface;
      if (!view || view.isSelected) continue;
      const absence = absences.get(surface) ?? leave(surface, view);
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
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  look();
}
