import { useLayoutEffect, useRef } from 'react';

/** Gives the panel the focus, closes it on Escape, and returns the focus to where it last came from. */
export function useDismissal(close: () => void) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const panel = ref.current;
    if (!panel) return;
    let origin = document.activeElement;
    panel.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();

    const listeners = new AbortController();
    const { signal } = listeners;
    panel.addEventListener(
      'focusin',
      ({ relatedTarget }) => {
        if (!(relatedTarget instanceof Element) || relatedTarget.closest('dialog')) return;
        if (!panel.contains(relatedTarget)) origin = relatedTarget;
      },
      { signal },
    );
    // On the window, so that the page's own menus and dialogs get the key first.
    window.addEventListener(
      'keydown',
      (event) => {
        if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
        if (!document.querySelector('dialog:modal')) close();
      },
      { signal },
    );

    return () => {
      listeners.abort();
      const focused = document.activeElement;
      if (focused !== document.body && !panel.contains(focused)) return;
      // React puts back the focus that it found before the commit, so this waits until that is over.
      queueMicrotask(() => origin instanceof HTMLElement && origin.focus());
    };
  }, [close]);
  return ref;
}
