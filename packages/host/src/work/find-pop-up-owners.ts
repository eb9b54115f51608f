// A view that renders itself, with Vue or with a date picker of plain DOM, opens pop-ups outside its element, and tells nobody.
import type { Screen, Surface } from '@mullion/infrastructure/hosting';
import { isShown, listAncestors, listSurfaces } from './find-counterparts.ts';

const isFloating = (element: Element) =>
  /fixed|absolute/.test(getComputedStyle(element).position) || element.matches('dialog, [popover]');

/** There is no telling whose such an element is, so it counts for every view that it may belong to. */
export function findPopUpOwners(
  surfaces: Screen['surfaces'],
  path: readonly Element[],
  last?: Surface,
): Surface[] {
  const around = new Set([...surfaces.keys()].flatMap(listAncestors));
  const apart = path.filter((element) => !around.has(element));
  const mayOwn = (surface: Surface) =>
    apart.some(isFloating)
      ? surface === last || surface.view?.content.mount
      : apart.length > 0 && surface === last && surface.view?.content.mount;
  return listSurfaces(surfaces).filter((surface) => surface.view && isShown(surface) && mayOwn(surface));
}
