// Reads React's private fields. With another React they may be missing, and nothing is then found.
import type { Screen, Surface } from '@mullion/infrastructure/hosting';

interface Fiber {
  readonly tag: number;
  readonly elementType: unknown;
  readonly stateNode: { readonly containerInfo?: Element; readonly current?: Fiber } | null;
  readonly memoizedState: unknown;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
}

const suspenseTag = 13;

// React 16, on which a foreign remote may run, has the second name.
export const findFiber = (element: Element) =>
  Object.entries(element).find(([key]) => /^__react(Fiber|InternalInstance)\$/.test(key))?.[1] as
    Fiber | undefined;

/** The surfaces that show a fallback of `Suspense`, be it their own. The DOM can't tell that from content. */
export function listSuspended(surfaces: Screen['surfaces']): Set<Surface> {
  let top = [...surfaces.keys()].map(findFiber).find(Boolean);
  while (top?.return) top = top.return;
  const suspended = new Set<Surface>();
  const fibers: [Fiber | null | undefined, Surface?][] = [[top?.stateNode?.current]];
  for (const [fiber, outer] of fibers) {
    if (!fiber) continue;
    if (outer && fiber.tag === suspenseTag && fiber.memoizedState) suspended.add(outer);
    fibers.push([fiber.child, surfaces.get(fiber.stateNode as Element) ?? outer], [fiber.sibling, outer]);
  }
  return suspended;
}
