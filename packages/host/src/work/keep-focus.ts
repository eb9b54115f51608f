import type { Screen, Surface } from '@mullion/infrastructure/hosting';
import { awaitField } from './await-field.ts';
import {
  findFocus,
  createElementIndex,
  findPlace,
  findSuccessor,
  listAncestors,
} from './find-counterparts.ts';

/** Keeps the user's focus and caret across a swap. */
export function createFocusKeeper(surfaces: Screen['surfaces'], signal: AbortSignal) {
  /** A view that crashes takes its focused element along, before the swap back can look. */
  let last: { element: WeakRef<HTMLElement>; surface: WeakRef<Surface> } | undefined;

  function findFocused(): [HTMLElement?, Surface?] {
    const element = findFocus() as HTMLElement | null;
    if (element && element !== document.body)
      return [element, listAncestors(element).flatMap((each) => surfaces.get(each) ?? [])[0]];
    const surface = last?.surface.deref();
    return surface?.hasFailed ? [last?.element.deref(), surface] : [];
  }

  function noteFocus() {
    const [element, surface] = findFocused();
    last = element && surface && { element: new WeakRef(element), surface: new WeakRef(surface) };
  }
  addEventListener('focusin', noteFocus, { capture: true, signal });

  /** The function that it gives puts focus and caret back, in the element that has taken the old one's place. */
  function remember(): () => void {
    const [old, surface] = findFocused();
    if (!old) return () => {};
    const root = old.getRootNode();
    const identity = surface?.view?.identity;
    const locator = surface && createElementIndex(findPlace(old, surface)).describe(old);
    const restoreCaret = rememberCaret(old);

    function findCounterpart() {
      const next = findSuccessor(surfaces, identity);
      return (
        (locator && next && createElementIndex(next).find(locator)) ?? document.getElementById(old?.id ?? '')
      );
    }

    function restore() {
      if (findFocus() === old) return true;
      // An element that is still there keeps the focus too, even against an `autoFocus` in the new release.
      const next = old?.isConnected ? old : (findCounterpart() as HTMLElement | null);
      next?.focus({ preventScroll: true });
      if (!next || findFocus() !== next) return false;
      restoreCaret(next);
      if (next !== old) defendFocus(next, restoreCaret);
      return true;
    }

    return () =>
      void (restore() || old.isConnected || awaitField(root.isConnected ? root : document, restore));
  }

  return { remember };
}
export type FocusKeeper = ReturnType<typeof createFocusKeeper>;

/** A dialog of a component library takes the focus a frame or two after it has mounted. */
function defendFocus(next: HTMLElement, restoreCaret: (next: HTMLElement) => void) {
  const controller = new AbortController();
  const options = { capture: true, signal: controller.signal };
  const stop = () => controller.abort();
  let rounds = 3;
  function takeBack() {
    if (controller.signal.aborted || findFocus() === next || rounds-- <= 0) return;
    next.focus({ preventScroll: true });
    if (findFocus() === next) restoreCaret(next);
  }
  // Only from its own dialog. Whatever else takes the focus has a reason of its own.
  const around = next.closest('dialog, [role$=dialog]');
  around?.addEventListener('focusin', () => queueMicrotask(takeBack), options);
  for (const type of ['keydown', 'pointerdown', 'input']) addEventListener(type, stop, options);
  requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(stop)));
}

/** Fields such as `email` and `number` have a caret, but give it only to the document's selection. */
function rememberCaret(old: HTMLElement): (next: HTMLElement) => void {
  const {
    selectionStart: start,
    selectionEnd: end,
    selectionDirection,
    value,
  } = old as Partial<HTMLInputElement>;
  if (typeof start === 'number') {
    return (next) => {
      const field = next as HTMLInputElement;
      if (typeof field.selectionStart === 'number')
        field.setSelectionRange(start, end ?? start, selectionDirection ?? undefined);
    };
  }
  if (old.isContentEditable) return rememberSelection(old);
  if (!old.matches('[type=email], [type=number]') || !value) return () => {};

  const selection = getSelection();
  const selected = String(selection).length;
  selection?.modify('extend', 'backward', 'documentboundary');
  const offset = String(selection).length;
  const place = () => {
    selection?.modify('move', 'backward', 'documentboundary');
    for (let step = 0; step < offset + selected; step++)
      selection?.modify(step < offset ? 'move' : 'extend', 'forward', 'character');
  };
  place();
  return place;
}

/** The ends of an editor's selection. */
function rememberSelection(editor: HTMLElement): (next: HTMLElement) => void {
  const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection() as Selection;
  const findAnchor = rememberPoint(editor, anchorNode, anchorOffset);
  const findEnd = rememberPoint(editor, focusNode, focusOffset);
  return (next) => getSelection()?.setBaseAndExtent(...findAnchor(next), ...findEnd(next));
}

/** By its path, which tells the start of a paragraph from the end of the one before. Else by the text before it. */
function rememberPoint(editor: HTMLElement, node: Node | null, offset: number) {
  const start = node && editor.contains(node) ? node : editor;
  const countTextBefore = (root: Node, ...point: [Node, number]) => {
    const range = new Range();
    range.setStart(root, 0);
    range.setEnd(...point);
    return String(range).length;
  };
  const length = start === node ? countTextBefore(editor, start, offset) : 0;
  const path: number[] = [];
  for (let step: Node = start; step !== editor && step.parentNode; step = step.parentNode)
    path.unshift([...step.parentNode.childNodes].indexOf(step as ChildNode));

  return (next: HTMLElement): [Node, number] => {
    const twin = path.reduce<Node | undefined>((parent, index) => parent?.childNodes[index], next);
    const size = twin instanceof Text ? twin.length : twin?.childNodes.length;
    if (twin && offset <= (size ?? 0) && countTextBefore(next, twin, offset) === length)
      return [twin, offset];
    const texts = document.createTreeWalker(next, NodeFilter.SHOW_TEXT);
    for (let text, rest = length; (text = texts.nextNode() as Text | null); rest -= text.length)
      if (rest <= text.length) return [text, rest];
    return [next, next.childNodes.length];
  };
}
