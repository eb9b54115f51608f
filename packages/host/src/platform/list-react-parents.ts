// Apart from `read-fibers.ts`, as no start-up needs it.
import { findFiber } from './read-fibers.ts';

/** The components and elements that React has rendered an event's path in, through portals too, the nearest first. */
export function listReactParents(path: readonly Element[]): unknown[] {
  const parents = [];
  const made = path.find(findFiber);
  for (let fiber = made && findFiber(made)?.return; fiber; fiber = fiber.return) {
    const { elementType, stateNode } = fiber;
    // A root has no type, and stands for the element that it renders into.
    if (!fiber.return) parents.push(stateNode?.containerInfo);
    else parents.push(typeof elementType === 'string' ? stateNode : elementType);
  }
  return parents;
}
