import type { Logger } from '@mullion/infrastructure';

const pointers = 'for list form popovertarget aria-labelledby aria-describedby aria-controls'.split(' ');
const interval = 2000;

/** Each id that two owners use and that a browser looks up: a field's, a part's of an SVG, or one that is pointed at. */
export function findClashes(root: ParentNode): [id: string, owners: string[]][] {
  const ownerOf = (element: Element) =>
    element.closest('[data-mullion-module]')?.getAttribute('data-mullion-module') || 'shell';
  const byId = new Map<string, Element[]>();
  for (const element of root.querySelectorAll(':is([data-mullion-host], [data-mullion-module]) [id]')) {
    const id = element.getAttribute('id') ?? '';
    if (id && !byId.get(id)?.push(element)) byId.set(id, [element]);
  }
  return [...byId].flatMap(([id, elements]) => {
    if (elements.length < 2) return [];
    const owners = [...new Set(elements.map(ownerOf))].sort();
    const matters = () =>
      elements.some((element) => element.matches('input, select, textarea, defs > *, symbol')) ||
      root.querySelector(
        pointers.map((name) => `[${name}~="${id.replace(/["\\]/g, '\\$&').replace(/\s/g, ' ')}"]`).join(),
      );
    return owners.length > 1 && matters() ? [[id, owners]] : [];
  });
}

/** Warns once of each id that two modules use. It stops listening at the first change, and looks a little later. */
export function watchIds(element: Element, logger: Logger, signal: AbortSignal): void {
  if (signal.aborted) return;
  const root = element.getRootNode() as Document | ShadowRoot;
  const told = new Set<string>();
  let timer = setTimeout(look, interval);
  const observer = new MutationObserver(() => {
    observer.disconnect();
    timer = setTimeout(look, interval);
  });

  function look() {
    for (const [id, owners] of findClashes(root)) {
      const message =
        `The id '${id}' is used by ${owners.map((owner) => `'${owner}'`).join(' and ')}, so a label or a link ` +
        "may lead to the wrong element. Make it unique, such as with React's useId.";
      if (!told.has(message)) logger.log({ level: 'warning', phase: 'render', code: 'ID_CLASH', message });
      told.add(message);
    }
    observer.observe(root, { childList: true, subtree: true });
  }

  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    observer.disconnect();
  });
}
