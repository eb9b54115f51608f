import { useEffect } from 'react';
import type { KeypadViewModel } from './create-keypad-view-model.ts';

const takesOwnInput = 'input, textarea, select, [contenteditable], dialog, [role=menu]';
const takesEnter = 'a, summary, button:not([role=tab][aria-selected=true])';

/** Listens on the whole page while the tab is active, so that one can type straight after choosing it. */
export function useKeyboard(model: KeypadViewModel): void {
  useEffect(() => {
    // Enter presses a button that the user has moved to, but is "=" once they have typed or clicked a key.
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
    document.addEventListener(
      'keydown',
      (event) => {
        const modified =
          (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
        if (modified || !isOurs(event)) return;
        if (event.key === 'Enter' && !calculating && within(event, takesEnter)) return;
        if (!model.type(event.key)) return;
        calculating = true;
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
