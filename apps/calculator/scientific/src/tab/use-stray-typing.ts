import { useEffect, type RefObject } from 'react';

/** On a phone, the focus would raise a keyboard over the keys. */
export const hasMouse = () => !window.matchMedia?.('(pointer: coarse)').matches;

/** Takes the focus from the field's own tab, or from the page. A field in a hidden tab takes none. */
function takeFocus(field: HTMLInputElement | null) {
  const focused = document.activeElement;
  const panel = document.getElementById(focused?.getAttribute('aria-controls') ?? '') ?? focused;
  if (panel?.contains(field)) field?.focus();
}

/** Lets the user type and paste without first clicking the field. */
export function useStrayTyping(ref: RefObject<HTMLInputElement | null>, expression: string): void {
  useEffect(() => {
    function onKeyDown({ key, ctrlKey, metaKey }: KeyboardEvent) {
      // The browser then gives this very key to the field.
      if (ctrlKey || metaKey ? key === 'v' : /^\S$/u.test(key)) takeFocus(ref.current);
    }
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [ref]);

  // Enter must reach what was typed while the module loaded.
  useEffect(() => {
    if (expression && hasMouse()) takeFocus(ref.current);
  }, [ref, expression]);
}
