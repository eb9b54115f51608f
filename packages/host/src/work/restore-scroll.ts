export interface ScrollTarget {
  readonly top: number;
  /** Without it, the element stays where it is sideways. */
  readonly left?: number;
  /** Looks for the element, again after each change to the content. */
  find(): Element | undefined;
  /** A hidden element can't be scrolled, and is waited for without a limit. */
  isShown?(): boolean;
  /** For how many frames to scroll there even if it is there already. */
  readonly frames?: number;
}

const patience = 10_000;

const sizeOf = (element: Element) =>
  [element.scrollHeight - element.clientHeight, element.scrollWidth - element.clientWidth].join();

/**
 * Scrolls an element within `root` back to where it was, and goes on trying while its content is still on its way.
 * Resolves once it is there, the time is up, or the user has chosen another place.
 */
export function restoreScroll(target: ScrollTarget, root: Element, signal: AbortSignal): Promise<void> {
  const { top, left, find, isShown = () => true } = target;
  let { frames = 0 } = target;
  let deadline: number | undefined;
  let element: Element | undefined;
  let size = '';
  let hasChanged = true;
  let frame = 0;

  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const listening = new AbortController();
    const observer = new MutationObserver(() => {
      hasChanged = true;
      frame ||= requestAnimationFrame(step);
    });

    function end() {
      listening.abort();
      observer.disconnect();
      cancelAnimationFrame(frame);
      resolve();
    }

    function step() {
      frame = 0;
      if (!isShown()) return;
      deadline ??= performance.now() + patience;
      if (performance.now() > deadline) return end();
      const isHeld = frames-- > 0;
      if (hasChanged || isHeld) element = find();
      // Trying in every frame would undo the scrolling that no event tells of, such as by a key.
      if (element && (hasChanged || isHeld || size !== sizeOf(element))) {
        element.scrollTo({ top, left, behavior: 'instant' });
        size = sizeOf(element);
        const sideways = left === undefined ? 0 : Math.abs(element.scrollLeft - left);
        if (frames <= 0 && Math.abs(element.scrollTop - top) + sideways < 2) return end();
      }
      hasChanged = false;
      // A picture or a font makes the content grow with no change to the DOM.
      frame = requestAnimationFrame(step);
    }

    const options = { capture: true, passive: true, signal: listening.signal };
    signal.addEventListener('abort', end, options);
    for (const type of ['wheel', 'touchmove', 'pointerdown'])
      addEventListener(type, () => deadline && end(), options);
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['style', 'hidden', 'class'] });
    step();
  });
}
