import type { Control } from './control.ts';

/** The controls from the root down to the one with this id; none if it is not there. */
export function pathTo(root: Control, id: string): Control[] {
  const path: Control[] = [];
  function search(control: Control): boolean {
    const isOnPath = control.id === id || control.children.some(search);
    if (isOnPath) path.unshift(control);
    return isOnPath;
  }
  search(root);
  return path;
}

/** A control and all inside it, in the order of the screen. */
export function flatten(control: Control): Control[] {
  return [control, ...control.children.flatMap(flatten)];
}
