import { findFocus } from './find-counterparts.ts';

interface Gesture {
  readonly start: string;
  readonly ends: readonly string[];
  readonly isStart?: (event: Event, target: Partial<HTMLInputElement>) => boolean;
}

/** A tap's click comes in a later task than its `pointerup`, and a chosen file later than the window's focus. */
const afterglow = (event: Event) =>
  event.type === 'focus' ? 500 : (event as PointerEvent).pointerType === 'touch' ? 50 : 0;

const listModules = (event: Event) =>
  event.composedPath().map((node) => (node as HTMLElement).dataset?.mullionModule);

/**
 * Replacing an element under a pressed button, a drag, a half-typed character or number, or an open chooser would
 * lose the input. The function that this gives says whether one of those is under way in a module.
 */
export function watchGestures(signal: AbortSignal): (module: string) => boolean {
  const options = { capture: true, signal };
  let click = { modules: [] as (string | undefined)[], time: -Infinity };
  let valueBefore = '';
  addEventListener(
    'click',
    (event) => (click = { modules: listModules(event), time: event.timeStamp }),
    options,
  );
  addEventListener(
    'beforeinput',
    () => (valueBefore = (findFocus() as HTMLInputElement | null)?.value ?? ''),
    options,
  );

  const gestures: Gesture[] = [
    { start: 'compositionstart', ends: ['compositionend', 'focusout'] },
    { start: 'pointerdown', ends: ['pointerup', 'pointercancel', 'contextmenu', 'blur'] },
    { start: 'dragstart', ends: ['dragend', 'drop', 'pointerdown'] },
    // A number field that shows "12." has the value "12".
    {
      start: 'input',
      ends: ['input', 'focusout'],
      isStart(event, { type, value }) {
        const { data } = event as InputEvent;
        if (type !== 'number' || !value) return false;
        return data ? !/\d$/.test(data) : /\.\d$/.test(valueBefore) && valueBefore.slice(0, -2) === value;
      },
    },
    {
      start: 'click',
      ends: ['change', 'cancel', 'pointerdown', 'keydown'],
      isStart: (_, { type }) => type === 'file',
    },
    // All that shows of a chooser with no field in the page is that a click took the window's focus.
    {
      start: 'blur',
      ends: ['focus', 'pointerdown', 'keydown'],
      isStart: ({ target, timeStamp }) =>
        target === window && timeStamp - click.time < 1000 && !document.hasFocus(),
    },
  ];

  const underWay = gestures.map(({ start, ends, isStart }) => {
    const gesture = { modules: click.modules, until: 0 };
    function begin(event: Event) {
      if (isStart?.(event, event.composedPath()[0] as Element) === false) return;
      gesture.modules = event.target === window ? click.modules : listModules(event);
      gesture.until = Infinity;
    }
    function end(event: Event) {
      if (!/^(blur|focus)$/.test(event.type) || event.target === window)
        gesture.until = Math.min(gesture.until, performance.now() + afterglow(event));
    }
    for (const type of ends) addEventListener(type, end, options);
    addEventListener(start, begin, options);
    return gesture;
  });

  /** The list of a `select`, or the picker of a date or a colour. */
  const hasOpenPicker = (module: string) =>
    globalThis.CSS?.supports?.('selector(:open)') &&
    findFocus()?.matches(`[data-mullion-module="${CSS.escape(module)}"] :is(select, input):open`);

  return (module) =>
    underWay.some(({ modules, until }) => performance.now() < until && modules.includes(module)) ||
    hasOpenPicker(module) === true;
}
