import { useLayoutEffect } from 'react';
import type { KeypadViewModel } from './create-keypad-view-model.ts';

const dialogs = 'dialog, [role=dialog], [role=alertdialog]';
const takesOwnInput = `input, textarea, select, [contenteditable], [role=menu], [role=listbox], ${dialogs}`;
/** Escape is an open dialog's even when the focus has fallen out of it. */
const isDialogOpen = () => [...document.querySelectorAll(dialogs)].some((each) => each.checkVisibility());
/** With NumLock off, or with Shift, the number pad's keys have the names of others, such as ArrowLeft and Delete. */
const readNumberPad = ({ code, key }: KeyboardEvent) =>
  key.length > 1 ? /^Numpad(\d|Decimal)$/.exec(code)?.[1]?.replace('Decimal', '.') : undefined;
const takesEnter = 'a, summary, button:not([role=tab][aria-selected=true])';

/** AltGr types a character, and so do a Mac's Option key and Ctrl+Alt, which may not say that they are AltGr. */
function isShortcut(event: KeyboardEvent) {
  const { ctrlKey, metaKey, altKey, key } = event;
  if (event.getModifierState('AltGraph')) return false;
  return metaKey || (altKey ? !/^([\p{S}\p{P}]|Dead)$/u.test(key) : ctrlKey);
}

/** Listens on the whole page while the tab is active, so that one can type straight after choosing it. */
export function useKeyboard(model: KeypadViewModel): void {
  // Not a later effect, or a key could fall between the shell's type-ahead and this.
  useLayoutEffect(() => {
    // Enter and Space press a button that the user has moved to, but are the keypad's once they have typed or clicked a key.
    let calculating = false;
    const within = ({ target }: Event, selector: string) =>
      target instanceof Element && target.closest(selector) !== null;
    const isOurs = (event: Event) =>
      model.calculate.isActive && !event.defaultPrevented && !within(event, takesOwnInput);

    const listening = new AbortController();
    const options = { signal: listening.signal };
    document.addEventListener('focusin', () => (calculating = false), options);
    document.addEventListener(
      'pointerup',
      (event) => (calculating = within(event, '[id^=keypad-]')),
      options,
    );
    function onKey(event: KeyboardEvent, key: string | undefined) {
      if (key === undefined || isShortcut(event) || !isOurs(event)) return false;
      if (key === 'Escape' && isDialogOpen()) return false;
      if ((key === 'Enter' || key === ' ') && !calculating && within(event, takesEnter)) return false;
      if (!model.type(key)) return false;
      calculating = true;
      event.preventDefault();
      return true;
    }
    document.addEventListener('keydown', (event) => onKey(event, event.key), options);
    // Ahead of the tabs, which would take it for an arrow.
    document.addEventListener(
      'keydown',
      (event) => onKey(event, readNumberPad(event)) && event.stopPropagation(),
      { ...options, capture: true },
    );
    document.addEventListener(
      'copy',
      (event) => {
        const value = model.copy();
        if (value === undefined || !isOurs(event) || String(getSelection()) !== '') return;
        event.clipboardData?.setData('text/plain', value);
        event.preventDefault();
      },
      options,
    );
    document.addEventListener(
      'paste',
      (event) => {
        if (!isOurs(event)) return;
        calculating = true;
        model.paste(event.clipboardData?.getData('text/plain') ?? '');
      },
      options,
    );
    return () => listening.abort();
  }, [model]);
}
