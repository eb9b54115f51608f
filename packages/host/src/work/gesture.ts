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
  /** The pointer was dragged over text, and has selected it. */
  hasSelected?: boolean;
  /** It has scrolled, copied text or navigated, and so is none. */
  isVoid?: boolean;
}

const noKey = /^(Tab|Shift|Control|Alt|AltGraph|Meta|OS|\w+Lock)$/;
const browsersKey = /^(Arrow|Page|Home$|End$|F\d| $)/;
/** A link to `#` is a button in disguise. */
const linkSelector = 'a[href]:not([href="#"], [href=""], [href^="javascript:"])';

const findLink = ({ path }: Gesture) =>
  path.find((element) => element.matches(linkSelector)) as HTMLAnchorElement | undefined;

export function startsGesture({ event, path: [target] }: UserEvent): boolean {
  const { type, key = '', ctrlKey, metaKey } = event as KeyboardEvent;
  if (!target || noKey.test(key) || (key === 'c' && (ctrlKey || metaKey))) return false;
  // Without controls, it is the view that plays.
  if (type === 'play') return target.matches('[controls]');
  return /^(pointerdown|keydown|click|beforeinput|input|change|paste|drop|submit)$/.test(type);
}

/** A character or a paste outside every field is for whoever listens on the document, as a scanner's digits are. */
export function isForAnyone({ event, field }: UserEvent): boolean {
  const { type, key = '', ctrlKey, metaKey, altKey } = event as KeyboardEvent;
  return !field && (type === 'paste' || (/^\S$/u.test(key) && !ctrlKey && !metaKey && !altKey));
}

/** Whether an event shows that the gesture before it was only its first half: a selection to copy, or a drag to drop. */
export const supersedes = ({ type }: Event, { hasSelected, events }: Gesture): boolean =>
  type === 'copy' ? Boolean(hasSelected) : type === 'drop' && events.at(-1)?.type === 'dragstart';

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
  events[0]?.type === 'pointerdown' && !events.some(({ type }) => /up|click|menu|drag/.test(type));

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
  if (type === 'focusin' || type === 'copy' || noKey.test(key)) return;
  gesture.events.push(event);

  if (type === 'submit') Object.assign(gesture, { kind: type, isAction: true, isVoid: false });
  else if (!startsGesture(step)) return;
  else if (field) {
    // A field's own clicks and keys are part of its edit. But these, if they edit nothing, were meant for a handler.
    if (/paste|drop/.test(type) || (key === 'Enter' && !field.matches('select'))) gesture.isAction = true;
    else if (type === 'input' && gesture.kind === 'press') gesture.isAction = false;
  } else if (type === 'keydown') {
    // These belong to the browser, or lead to a click, unless a handler takes them.
    const isBrowsers = ctrlKey || metaKey || altKey || browsersKey.test(key);
    gesture.isAction = !isBrowsers && !(key === 'Enter' && target?.matches('a, button, summary'));
  } else if (!button && !findLink(gesture)) {
    gesture.isAction = true;
    gesture.hasSelected = type === 'click' && isSelecting(gesture, event as MouseEvent);
  }
}

function isSelecting({ events: [down] }: Gesture, click: MouseEvent) {
  const { clientX, clientY } = down as MouseEvent;
  return Math.hypot(click.clientX - clientX, click.clientY - clientY) > 4 && getSelection()?.type === 'Range';
}

/** Whether it was on a link, and that has led to the page's address, which is now `address`. */
export function isFollowed(gesture: Gesture, address: string): boolean {
  const link = findLink(gesture);
  return link !== undefined && (address !== gesture.address || link.href === gesture.address);
}

/** Whether it is an action. */
export function counts(gesture: Gesture, address: string): boolean {
  if (gesture.isVoid || isFollowed(gesture, address)) return false;
  return gesture.isAction === true || gesture.events.some((event) => event.defaultPrevented);
}
