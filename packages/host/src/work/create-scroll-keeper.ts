import type { Screen, Surface } from '@mullion/infrastructure/hosting';
import {
  createElementIndex,
  listAncestors,
  listElements,
  findSuccessor,
  isShown,
} from './find-counterparts.ts';
import { restoreScroll, type ScrollTarget } from './restore-scroll.ts';

interface Position {
  readonly top: number;
  readonly left: number;
}

function measure({ scrollTop: top, scrollLeft: left }: Element): Position | undefined {
  return top !== 0 || left !== 0 ? { top, left } : undefined;
}

/** Keeps the user's place in the page and in each list across a swap. */
export function createScrollKeeper(host: Element, surfaces: Screen['surfaces'], signal: AbortSignal) {
  /** A hidden element reads as not scrolled, so each position is noted as it changes. */
  const noted = new WeakMap<Element, Position | undefined>();

  const note = ({ target }: Event) =>
    target instanceof Element && target.clientHeight > 0 && noted.set(target, measure(target));
  host.addEventListener('scroll', note, { capture: true, passive: true, signal });

  function listScrolled(surface: Surface) {
    const read = isShown(surface) ? measure : (element: Element) => noted.get(element);
    return listElements(surface).flatMap((element) => {
      const position = read(element);
      return position ? { element, position } : [];
    });
  }

  /** The positions in a surface, each to be given to the like element in the surface that takes its place. */
  function listTargets(surface: Surface): ScrollTarget[] {
    const scrolled = listScrolled(surface);
    if (scrolled.length === 0) return [];
    const index = createElementIndex(surface);
    const identity = surface.view?.identity;
    const findSurface = () => findSuccessor(surfaces, identity);
    return scrolled.map(({ element, position }) => {
      const locator = index.describe(element);
      return {
        ...position,
        isShown() {
          const next = findSurface();
          return next !== undefined && isShown(next);
        },
        find() {
          const next = findSurface();
          return next && createElementIndex(next).find(locator);
        },
      };
    });
  }

  return {
    /** Notes the positions in and around surfaces that are about to go. The function that it gives puts them back. */
    remember(leaving: readonly Surface[]): () => void {
      const around = new Set(leaving.flatMap(({ element }) => (element ? listAncestors(element) : [])));
      const targets: ScrollTarget[] = [...around].flatMap((element) => {
        const position = measure(element);
        return position ? { ...position, find: () => element } : [];
      });
      targets.push(...leaving.flatMap(listTargets));
      return () => targets.forEach((target) => void restoreScroll(target, host, signal));
    },
  };
}
export type ScrollKeeper = ReturnType<typeof createScrollKeeper>;
