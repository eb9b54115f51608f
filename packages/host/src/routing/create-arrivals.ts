// What a page load would do for a new address: the scroll position, and the focus.
import { restoreScroll } from '../work/restore-scroll.ts';

/** How long content that is still loading is waited for. */
const patience = 5000;

export function createArrivals(findView: () => Element | null | undefined, signal: AbortSignal) {
  let current: AbortController | undefined;
  signal.addEventListener('abort', () => current?.abort());

  /** All that may scroll the view, from the page inwards. */
  function listScrollers() {
    const scrollers: Element[] = [];
    for (let element = findView()?.parentElement; element; element = element.parentElement)
      scrollers.unshift(element);
    return scrollers.length > 0 ? scrollers : [document.documentElement];
  }

  /** The view may take two frames to render, and until then the offsets would fit what it replaces. */
  function scrollBack(offsets: readonly number[], signal: AbortSignal) {
    const restoring = Array.from({ length: Math.max(offsets.length, listScrollers().length) }, (_, index) => {
      const target = { top: offsets[index] ?? 0, find: () => listScrollers()[index], frames: 3 };
      return restoreScroll(target, document.documentElement, signal);
    });
    return Promise.all(restoring);
  }

  function findAnchor(view: Element | null | undefined) {
    const name = location.hash.slice(1);
    // A hidden view may have the same id.
    const find = (id: string) => id && (view?.querySelector(`#${CSS.escape(id)}`) ?? undefined);
    try {
      return find(decodeURIComponent(name));
    } catch {
      return find(name);
    }
  }

  function focus(element: Element | null | undefined) {
    if (!(element instanceof HTMLElement)) return;
    if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
      // It is no control, so it shows no ring, and takes the focus only this once.
      Object.assign(element, { tabIndex: -1 }).style.outline = 'none';
      element.addEventListener(
        'blur',
        () => {
          element.removeAttribute('tabindex');
          element.style.outline = '';
        },
        { once: true },
      );
    }
    element.focus({ preventScroll: true });
  }

  /** An attempt ends with the next one, and when the user does something. */
  function begin() {
    current?.abort();
    const attempt = (current = new AbortController());
    for (const type of ['wheel', 'touchmove', 'pointerdown', 'keydown'])
      addEventListener(type, () => attempt.abort(), {
        signal: attempt.signal,
        capture: true,
        passive: true,
      });
    return attempt;
  }

  const arrivals = {
    /** For a router's own move. If it takes away the link that was followed, it has shown another page. */
    arriveIfReplaced() {
      const [origin, deadline, attempt] = [document.activeElement, performance.now() + patience, begin()];
      function look() {
        if (attempt.signal.aborted) return;
        if (origin?.isConnected === false) arrivals.arrive(undefined, true);
        else if (performance.now() < deadline) requestAnimationFrame(look);
        else attempt.abort();
      }
      requestAnimationFrame(look);
    },

    readOffsets: () => listScrollers().map(({ scrollTop }) => scrollTop),

    /** Goes on trying while the view loads, until the user does something. Without `offsets` it is a new entry. */
    arrive(offsets: readonly number[] | undefined, movesFocus: boolean) {
      const attempt = begin();
      const deadline = performance.now() + patience;
      let hasScrolled = false;
      // Among tabs, the arrow keys must go on working.
      let hasFocused = !movesFocus || Boolean(document.activeElement?.closest('[role=tablist]'));
      let frames = 0;

      function step() {
        if (attempt.signal.aborted) return;
        const view = findView();
        const anchor = !offsets && findAnchor(view);
        if (!hasScrolled) {
          if (anchor) anchor.scrollIntoView();
          else if (frames === 0 && offsets)
            void scrollBack(offsets, attempt.signal).then(() => (hasScrolled = true));
          else if (frames === 0 && movesFocus)
            for (const each of listScrollers()) each.scrollTo({ top: 0, behavior: 'instant' });
          hasScrolled ||= Boolean(anchor) || (!offsets && !location.hash);
        }
        const { activeElement } = document;
        // The view may have put the focus where it wants it.
        hasFocused ||=
          Boolean(view?.contains(activeElement)) ||
          (frames > 0 && ![view?.parentElement, document.body].includes(activeElement as HTMLElement));
        if (!hasFocused) {
          const start = anchor || view?.querySelector('h1, h2');
          focus(start ?? view?.parentElement);
          hasFocused = Boolean(start) && document.activeElement === start;
        }
        frames++;
        if ((hasScrolled && hasFocused) || performance.now() > deadline) attempt.abort();
        else requestAnimationFrame(step);
      }
      requestAnimationFrame(step);
    },
  };
  return arrivals;
}
