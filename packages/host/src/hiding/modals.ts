// The modals of a view that has gone out of sight: which they are, and how they are asked to close.
import type { Surface } from '@mullion/infrastructure/hosting';
import { listReactParents } from '../platform/list-react-parents.ts';
import { findFocus, listAncestors } from '../work/find-counterparts.ts';

/** A menu, a list of options or a popover's backdrop blocks the page too, in many libraries, but only as a pop-up. */
const inPlace = 'dialog[open], [aria-modal=true]';
const asPopUp = `${inPlace}, [role=dialog], [role=alertdialog], [role=menu], [role=listbox], [role=presentation]`;

/** React hides a suspended tree with an important style, and what it hides may still hold the page. */
function isClosed(element: Element) {
  const { display, visibility } = getComputedStyle(element);
  const isByReact = (element as HTMLElement).style?.getPropertyPriority('display') === 'important';
  return (display === 'none' && !isByReact) || visibility === 'hidden';
}

/** A view that renders itself tells nobody of its pop-ups, so with `takesStrays` one that nobody rendered counts as its. */
export function listModals({ element: home }: Surface, takesStrays: boolean): Element[] {
  const isInView = (node: unknown) => node instanceof Element && Boolean(home?.contains(node));
  const modals = [...document.querySelectorAll(asPopUp)].filter((modal) => {
    const path = listAncestors(modal);
    if (isInView(modal)) {
      const isModal = modal.matches(modal instanceof HTMLDialogElement ? ':modal' : inPlace);
      return isModal && !path.slice(0, path.indexOf(home as Element)).some(isClosed);
    }
    if (path.some(isClosed)) return false;
    const parents = listReactParents(path);
    return parents.length > 0 ? parents.some(isInView) : takesStrays && modal.matches(inPlace);
  });
  // A dialog's backdrop is no second modal.
  return modals.filter(
    (modal) =>
      modal.role !== 'presentation' || !modals.some((other) => other !== modal && modal.contains(other)),
  );
}

/** Does what Escape would. */
export function askToClose(modal: Element): void {
  const focus = findFocus();
  const key = { key: 'Escape', code: 'Escape', keyCode: 27, bubbles: true, cancelable: true, composed: true };
  const target = focus && modal.contains(focus) ? focus : modal;
  const isUnhandled = target.dispatchEvent(new KeyboardEvent('keydown', key));
  if (!(modal instanceof HTMLDialogElement) || !isUnhandled) return;
  if (modal.dispatchEvent(new Event('cancel', { cancelable: true }))) modal.close();
}

/** A native dialog keeps the page inert however it is hidden. The function that this gives makes it modal again. */
export function takeOffTop(dialog: HTMLDialogElement): () => void {
  // Unlike `close`, moving it sends no event.
  dialog.parentNode?.insertBefore(dialog, dialog.nextSibling);
  dialog.open = false;
  return () => void (dialog.isConnected && !dialog.open && dialog.showModal());
}
