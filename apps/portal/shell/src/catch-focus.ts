/**
 * A ref for the page's content, which takes the focus when the focused element is removed: a Retry button that has done
 * its work, a dismissed notice, or the heading of a release that was swapped. Otherwise it would drop to the body.
 */
export function catchFocus(content: HTMLElement): () => void {
  let last: Element | null = null;
  const remember = () => (last = document.activeElement);

  const observer = new MutationObserver(() => {
    // After a swap the host waits for a field's successor, and keeps what is typed meanwhile.
    if (!last || last.isConnected || last.matches('input, textarea')) return;
    if (document.activeElement === document.body) content.focus({ preventScroll: true });
  });

  addEventListener('focusin', remember);
  observer.observe(document.body, { childList: true, subtree: true });
  return () => {
    removeEventListener('focusin', remember);
    observer.disconnect();
  };
}
