// The modals of a view that has gone out of sight: which they are, how they are asked to close, and how they are put away.
import type { Surface } from '@mullion/infrastructure/hosting';
import { listReactParents } from '../platform/list-react-parents.ts';
import { findFocus, listAncestors } from '../work/find-counterparts.ts';

const inPlace = 'dialog[open], [aria-modal=true]';
/** A menu or a list of options blocks the page too, in many libraries, but only as a pop-up. */
const asPopUp = `${inPlace}, [role=dialog], [role=alertdialog], [role=menu], [role=listbox]`;
const anyShell = '[data-mullion-host]';

/** React hides a suspended tree with an important style, and what it hides may still hold the page. */
function isClosed(element: Element) {
  const { display, visibility } = getComputedStyle(element);
  const isByReact = (element as HTMLElement).style?.getPropertyPriority('display') === 'important';
  return (display === 'none' && !isByReact) || visibility === 'hidden';
}

const isModal = (element: Element) =>
  element.matches(element instanceof HTMLDialogElement ? ':modal' : inPlace);

/** The modals that no shell or view holds or has rendered, such as Vue's and those with a React root of their own. */
export function listStrays(): Element[] {
  const isOurs = (node: unknown) => node instanceof Element && node.closest(anyShell);
  return [...document.querySelectorAll(inPlace)].filter((modal) => {
    const path = listAncestors(modal);
    const isKnown = [modal, ...listReactParents(path)].some(isOurs) || modal.querySelector(anyShell);
    return isModal(modal) && !isKnown && !path.some(isClosed);
  });
}

/** Those in the view, and those that it has rendered elsewhere. A popover's backdrop counts too. */
export function listModals({ element: home }: Surface): Element[] {
  const isInView = (node: unknown) => node instanceof Element && Boolean(home?.contains(node));
  const modals = [...document.querySelectorAll(`${asPopUp}, [role=presentation]`)].filter((modal) => {
    const path = listAncestors(modal);
    if (isInView(modal))
      return isModal(modal) && !path.slice(0, path.indexOf(home as Element)).some(isClosed);
    return listReactParents(path).some(isInView) && !path.some(isClosed);
  });
  // A dialog's backdrop is no second modal.
  return modals.filter(
    (modal) =>
      modal.role !== 'presentation' || !modals.some((other) => other !== modal && modal.contains(other)),
  );
}

/** Of several, a library heeds Escape only in the topmost, which has the focus or else came last. */
export const findTopmost = (modals: readonly Element[]): Element | undefined =>
  modals.findLast((modal) => modal.contains(findFocus())) ?? modals.at(-1);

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

/** After a pause, React resets a `display` that a library has set by hand. The function that this gives sets it again. */
export function keepDisplay(modal: Element): () => void {
  const { style } = modal as HTMLElement;
  const { display } = style;
  return () => display && display !== 'none' && requestAnimationFrame(() => (style.display = display));
}

/** Hides a stray modal with all that its library has put around it. The function that this gives shows it again. */
export function hideStray(modal: Element): () => void {
  const { style } = (listAncestors(modal).findLast((each) => !each.querySelector(anyShell)) ??
    modal) as HTMLElement;
  const { display } = style;
  style.setProperty('display', 'none', 'important');
  return () => void (style.getPropertyPriority('display') && (style.display = display));
}

/** Whether something from outside keeps the pointer from the shell, as a backdrop does. */
export function isBlocked(shell: Element): boolean {
  if (shell.closest('[inert]') || getComputedStyle(shell).pointerEvents === 'none') return true;
  // jsdom has no layout.
  const hit = document.elementFromPoint?.(innerWidth / 2, innerHeight / 2);
  return (
    document.querySelector(':modal') !== null ||
    Boolean(hit && !hit.closest(anyShell) && !hit.contains(shell))
  );
}

/** Whether the shell is blocked, and the user sees nothing to close. */
export const isStuck = (shell: Element): boolean =>
  isBlocked(shell) && ![...document.querySelectorAll(asPopUp)].some((each) => each.checkVisibility?.());
