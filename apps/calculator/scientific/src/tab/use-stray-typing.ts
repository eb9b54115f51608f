import { useEffect, type RefObject } from 'react';

/** Leads typing and pasting into the field while the focus is still on the view's tab, or nowhere. */
export function useStrayTyping(ref: RefObject<HTMLInputElement | null>): void {
  useEffect(() => {
    function onKeyDown({ key, target, ctrlKey, metaKey }: KeyboardEvent) {
      const isText = ctrlKey || metaKey ? key === 'v' : /^\S$/u.test(key);
      if (!isText || !(target instanceof Element)) return;
      const panel = document.getElementById(target.getAttribute('aria-controls') ?? '') ?? target;
      // The browser then types into the field. A field in a hidden tab takes no focus.
      if (panel.contains(ref.current)) ref.current?.focus();
    }
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [ref]);
}
