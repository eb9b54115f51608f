import { pathTo, type Control, type Place } from '@mullion/designer';

export interface Drop {
  readonly place: Place;
  /** The element that shows where the control will land, and on which of its sides. */
  readonly element: HTMLElement;
  readonly side: 'top' | 'bottom' | 'left' | 'right' | 'inside';
}

/** A drop this near a manager's edge, in pixels, goes beside it and not into it. */
const edge = 4;

export const findElement = (surface: HTMLElement, id: string) =>
  surface.querySelector<HTMLElement>(`[data-control="${CSS.escape(id)}"]`);

export const findControlId = (target: EventTarget) =>
  (target as Element).closest<HTMLElement>('[data-control]')?.dataset.control;

/** The direction is read from the page, so a manager from any module needs to declare none. */
function runsAcross(child: HTMLElement) {
  let parent = child.parentElement;
  while (parent && getComputedStyle(parent).display === 'contents') parent = parent.parentElement;
  const style = parent && getComputedStyle(parent);
  return Boolean(style?.display.endsWith('flex') && style.flexDirection === 'row');
}

/** The gap that is nearest to the pointer, in the innermost manager under it. */
export function findDrop(
  surface: HTMLElement,
  screen: Control,
  isManager: (control: Control) => boolean,
  {
    target,
    clientX: x,
    clientY: y,
  }: Pick<DragEvent, 'clientX' | 'clientY'> & { readonly target: EventTarget },
): Drop {
  function holdsPointer({ id }: Control) {
    const box = findElement(surface, id)?.getBoundingClientRect();
    return box && Math.min(x - box.left, box.right - x, y - box.top, box.bottom - y) >= edge;
  }
  const path = pathTo(screen, findControlId(target) ?? screen.id).reverse();
  const parent = path.find((control) => isManager(control) && holdsPointer(control)) ?? screen;
  const container = findElement(surface, parent.id) ?? surface;
  const ids = new Set(parent.children.map(({ id }) => id));
  const elements = [...container.querySelectorAll<HTMLElement>('[data-control]')].filter(({ dataset }) =>
    ids.has(dataset.control ?? ''),
  );
  const end = { parentId: parent.id, index: parent.children.length };
  const last = elements.at(-1);
  if (!last) return { place: end, element: container, side: 'inside' };

  const isAcross = runsAcross(last);
  const index = elements.findIndex((element) => {
    const box = element.getBoundingClientRect();
    return isAcross ? x < box.left + box.width / 2 : y < box.top + box.height / 2;
  });
  const next = elements[index];
  return next
    ? { place: { ...end, index }, element: next, side: isAcross ? 'left' : 'top' }
    : { place: end, element: last, side: isAcross ? 'right' : 'bottom' };
}
