import { readEditKey, type EditRequest } from '@mullion/designer';
import type { Command } from '@mullion/infrastructure';

const ownsAllKeys = 'dialog, [role=menu], textarea, input:not([type=checkbox], [type=color])';

/** Whether the browser or the focused element has a use of its own for the request's keys. */
function isTaken({ kind }: EditRequest, target: Element) {
  if (target.closest(ownsAllKeys)) return true;
  if (kind === 'step') return target.matches('select');
  // A text stays selected after a click on a button elsewhere, and is then no longer what the user means.
  const text = getSelection();
  return kind === 'copy' && text?.isCollapsed === false && target.contains(text.anchorNode);
}

/** Lets the keys that edit the selection work wherever the focus is. As the host's shortcuts, they would be taken from text fields too. */
export function listenForEditKeys(edit: Command<EditRequest>, hasScreen: () => boolean, signal: AbortSignal) {
  function onKeyDown(event: KeyboardEvent, isCapturing: boolean) {
    const { target, defaultPrevented } = event;
    const request = readEditKey(event);
    if (!request || defaultPrevented || !hasScreen()) return;
    if (!(target instanceof Element) || isTaken(request, target)) return;
    // Delete goes to a focused file or tab first. The others must not, as Explorer takes Alt+Up for Up.
    if (isCapturing && request.kind === 'remove') return;
    event.preventDefault();
    event.stopPropagation();
    void edit.execute(request);
  }

  for (const capture of [true, false])
    addEventListener('keydown', (event) => onKeyDown(event, capture), { capture, signal });
}
