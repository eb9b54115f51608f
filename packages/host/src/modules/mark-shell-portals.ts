import { listReactParents } from '../platform/list-react-parents.ts';

const placed = '[data-mullion-host], [data-mullion-module]';
const loose = `:not(${placed}, [data-mullion-page])`;

/** Whether the shell has rendered it, rather than a view or a React root of a library's own. */
function isShells(element: Element): boolean {
  const place = listReactParents([element])
    .map((parent) => parent instanceof Element && parent.closest(placed))
    .find(Boolean);
  return place instanceof Element && !place.getAttribute('data-mullion-module');
}

/**
 * The CSS of a module's packages reaches what lies loose in `body`. This marks the shell's portals as part of the
 * page, which that CSS passes over. A portal goes into `body`, or into a container there.
 */
export function markShellPortals(signal: AbortSignal): void {
  if (signal.aborted) return;
  const { body } = document;
  const observer = new MutationObserver(mark);
  function mark() {
    observer.disconnect();
    for (const container of [body, ...body.querySelectorAll(`:scope > ${loose}`)]) {
      observer.observe(container, { childList: true });
      for (const element of container.querySelectorAll(`:scope > ${loose}`))
        if (isShells(element)) element.setAttribute('data-mullion-page', 'portal');
    }
  }
  mark();
  signal.addEventListener('abort', () => observer.disconnect());
}
