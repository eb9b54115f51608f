// A view that renders itself, with a React of its own or with Vue, opens its dialogs outside its element, and tells nobody.
import type { Screen, Surface } from '@mullion/infrastructure/hosting';
import type { Fiber } from '../modules/read-fibers.ts';
import { listAncestors, listSurfaces } from './find-heirs.ts';

const isFloating = (element: Element) =>
  /fixed|absolute/.test(getComputedStyle(element).position) || element.matches('dialog, [popover]');

/** The element that React was asked to render into, if React made this one. */
function findReactRoot(element: Element): Element | undefined {
  // React 16 has another name for it.
  let fiber = Object.entries(element).find(([key]) => /^__react(Fiber|InternalInstance)\$/.test(key))?.[1] as
    Fiber | undefined;
  while (fiber?.return) fiber = fiber.return;
  return (fiber?.stateNode as { containerInfo?: Element } | undefined)?.containerInfo;
}

/** Makes what the user works in outside every view a portal of the view that it belongs to, so that it counts as their work. */
export function adoptPortals(surfaces: Screen['surfaces'], signal: AbortSignal): void {
  const adopted = new Map<Element, Surface>();
  let latest: WeakRef<Surface> | undefined;
  const findSurface = (path: readonly Element[]) =>
    surfaces.get(path.find((at) => surfaces.has(at)) as Element);
  const holdsSurface = (element: Element) =>
    [...surfaces.keys()].some((other) => listAncestors(other).includes(element));

  const observer = new MutationObserver(() => {
    for (const [portal, surface] of adopted) {
      if (portal.isConnected && surface.element?.isConnected) continue;
      for (const list of [adopted, surfaces, surface.portals]) list.delete(portal);
    }
    if (adopted.size === 0) observer.disconnect();
  });
  signal.addEventListener('abort', () => observer.disconnect());

  /** React knows. Otherwise a wrong guess only makes an upgrade wait, so this takes the likeliest view. */
  function findOwner(path: readonly Element[]): Surface | undefined {
    const root = path.map(findReactRoot).find(Boolean);
    const known = root && findSurface(listAncestors(root));
    if (known || (root && holdsSurface(root))) return known;
    const shown = listSurfaces(surfaces).filter(
      ({ view, element }) =>
        view?.content.mount &&
        element &&
        listAncestors(element).every((at) => getComputedStyle(at).display !== 'none'),
    );
    return (
      shown.find((surface) => surface === latest?.deref()) ??
      (path.some(isFloating) ? shown.at(-1) : undefined)
    );
  }

  function onEvent(event: Event) {
    const path = event.composedPath().filter((node) => node instanceof Element);
    const inside = findSurface(path);
    if (inside) return void (latest = new WeakRef(inside));
    if (!listSurfaces(surfaces).some(({ view }) => view?.content.mount)) return;
    const apart = path.filter((element) => !holdsSurface(element));
    const [portal, owner] = [apart.at(-1), findOwner(apart)];
    if (!portal || !owner?.view?.content.mount) return;
    for (const list of [adopted, surfaces]) list.set(portal, owner);
    owner.portals.add(portal);
    observer.observe(document, { childList: true, subtree: true });
  }
  for (const type of ['focusin', 'pointerdown', 'keydown', 'dragenter'])
    addEventListener(type, onEvent, { capture: true, passive: true, signal });
}
