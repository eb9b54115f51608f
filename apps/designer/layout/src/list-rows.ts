import type { Control } from '@mullion/designer';

export interface Row {
  readonly control: Control;
  readonly parent: Control | undefined;
  /** From 1, as is `position` among its siblings. */
  readonly level: number;
  readonly position: number;
  /** Absent for a control without children. */
  readonly isExpanded: boolean | undefined;
}

/** The rows of the tree that no collapsed manager hides. */
export function listRows(screen: Control, collapsed: readonly string[]): Row[] {
  const rows: Row[] = [];
  function add(control: Control, parent: Control | undefined, level: number, position: number) {
    const isExpanded = control.children.length > 0 ? !collapsed.includes(control.id) : undefined;
    rows.push({ control, parent, level, position, isExpanded });
    if (isExpanded) control.children.forEach((child, index) => add(child, control, level + 1, index + 1));
  }
  add(screen, undefined, 1, 1);
  return rows;
}
