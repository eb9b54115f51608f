// Which of the browser's events make up one thing that the user does, and whether that is an action.
import type { UserEvent } from './watch-user.ts';

/** The events from a pointer or key going down to the click, input or submit that follows. */
export interface Gesture {
  kind: 'press' | 'submit';
  readonly events: Event[];
  readonly path: readonly Element[];
  readonly field?: Element;
  /** The page's, as it began. */
  readonly address: string;
  /** Whether it is an action even if no handler prevents its default. */
  isAction?: boolean;
  /** It has scrolled, selected text or navigated, and so is none. */
  isVoid?: boolean;
}

const noKey = /^(Tab|Shift|Control|Alt|AltGraph|Meta|OS|\w+Lock)$/;
const browsersKey = /^(Arrow|Page|Home$|End$|F\d| $)/;
/** A link to `#` is a button in disguise. */
const linkSelector = 'a[href]:not([href="#"], [href=""], [href^="javascript:"])';

const findLink = ({ path }: Gesture) =>
  path.find((element) => element.matches(linkSelector)) as HTMLAnchorElement | undefined;

export function startsGesture({ event, path: [target] }: UserEvent): boolean {
  const { type, key = '' } = event as KeyboardEvent;
  if (!target || noKey.test(key)) return false;
  // Without controls, it is the view that plays.
  if (type === 'play') return target.matches('[controls]');
  return /^(pointerdown|keydown|click|beforeinput|input|change|paste|drop|submit)$/.test(type);
}

/** Whether the pointer or key is still down, or has only just come up. */
export function isRecent({ events }: Gesture, { timeStamp }: Event): boolean {
  const last = events.at(-1);
  return last !== undefined && (/down|start/.test(last.type) || timeStamp - last.timeStamp < 250);
}

/** Whether an event that could start a gesture is a later step of this one. */
export function continues(gesture: Gesture, { event, path: [target], field }: UserEvent): boolean {
  const isRepeated =
    /down|drop|play/.test(event.type) || gesture.events.some(({ type }) => type === event.type);
  const isInPlace = field ? field === gesture.field : gesture.path.includes(target as Element);
  return !isRepeated && isInPlace && isRecent(gesture, event);
}

export const isPressing = ({ events }: Gesture): boolean =>
  events[0]?.type === 'pointerdown' && !events.some(({ type }) => /up|click|menu/.test(type));

/** Adds a step to a gesture. */
export function judgeStep(gesture: Gesture, step: UserEvent): void {
  const {
    event,
    path: [target],
    field,
  } = step;
  const { type, key = '', button, ctrlKey, metaKey, altKey } = event as KeyboardEvent & MouseEvent;
  if (type === 'scroll' || type === 'pointercancel') {
    // A press on a scroll bar, or a finger that scrolls.
    gesture.isVoid ||= target === gesture.path[0] && isPressing(gesture);
    return;
  }
  if (type === 'focusin' || noKey.test(key)) return;
  gesture.events.push(event);

  if (type === 'submit') Object.assign(gesture, { kind: type, isAction: true, isVoid: false });
  // A field's own clicks and keys are part of its edit.
  else if (field || !startsGesture(step)) return;
  else if (type === 'keydown') {
    // These belong to the browser, or lead to a click, unless a handler takes them.
    const isBrowsers = ctrlKey || metaKey || altKey || browsersKey.test(key);
    gesture.isAction = !isBrowsers && !(key === 'Enter' && target?.matches('a, button, summary'));
  } else if (!button && !findLink(gesture)) {
    gesture.isAction = true;
    gesture.isVoid ||= type === 'click' && isSelecting(gesture, event as MouseEvent);
  }
}

/** Whether the pointer was dragged over text, to copy it. */
function isSelecting({ events: [down] }: Gesture, click: MouseEvent) {
  const { clientX, clientY } = down as MouseEvent;
  return Math.hypot(click.clientX - clientX, click.clientY - clientY) > 4 && getSelection()?.type === 'Range';
}

/** Whether it is an action. A link that has led to `address` is none. */
export function counts(gesture: Gesture, address: string): boolean {
  const link = findLink(gesture);
  const isFollowed = link && (address !== gesture.address || link.href === gesture.address);
  if (gesture.isVoid || isFollowed) return false;
  return gesture.isAction === true || gesture.events.some((event) => event.defaultPrevented);
}
