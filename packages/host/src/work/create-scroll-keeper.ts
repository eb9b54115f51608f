import type { Screen, Surface } from '@mullion/infrastructure/hosting';
import { createElementIndex, listAncestors, listElements, mapByPath, pathOf } from './find-heirs.ts';
import { restoreScroll, type ScrollTarget } from './restore-scroll.ts';

interface Position {
  readonly top: number;
  readonly left: number;
  /** How much of the content lies before it, from 0 to 1. */
  readonly share: number;
}

function measure({ scrollTop: top, scrollLeft: left, scrollHeight }: Element): Position | undefined {
  return top !== 0 || left !== 0
    ? { top, left, share: Math.abs(top) / Math.max(scrollHeight, 1) }
    : undefined;
}

const isShown = ({ view, parent }: Surface): boolean =>
  !view || (view.isSelected && (!parent || isShown(parent)));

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
    const path = pathOf(surface.view);
    const findSurface = () => mapByPath(surfaces).get(path);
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
    /**
     * How many elements a view's replacement needs for the user's place to be in it. A list that grew as they scrolled
     * would start short again. Heights can't tell, as a trial lacks the new release's styles.
     */
    countNeeded(surface: Surface): number {
      const needs = listScrolled(surface).map(
        ({ element, position }) => element.querySelectorAll('*').length * position.share,
      );
      const range = new Range();
      range.selectNodeContents(surface.element as Element);
      // jsdom has no layout.
      const { top = 0, bottom = 0 } = range.getBoundingClientRect?.() ?? {};
      if (top < 0 && bottom > 0) needs.push((listElements(surface).length * top) / (top - bottom));
      return Math.floor(Math.max(0, ...needs));
    },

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
