import { pathTo, useControlDrag, type Control, type ControlType, type EditRequest } from '@mullion/designer';
import type { Command } from '@mullion/infrastructure';
import type { DragEvent } from 'react';

const rowOf = (target: EventTarget) => (target as Element).closest<HTMLElement>('[data-row]');

/** The handlers for the tree. A row's upper and lower edges mean beside it, and a manager's middle means inside. */
export function useRowDrag(
  screen: Control,
  types: ReadonlyMap<string, ControlType>,
  edit: Command<EditRequest>,
) {
  function findDrop({ target, clientY }: DragEvent, movedId?: string) {
    const element = rowOf(target) ?? document.getElementById(`row-${screen.id}`);
    const [control, parent] = pathTo(screen, element?.dataset.row ?? '').toReversed();
    if (!element || !control || control.id === movedId) return;

    const { top, height } = element.getBoundingClientRect();
    const share = (clientY - top) / height;
    // Below an open manager's row comes its first control, not its next sibling.
    const isInside =
      types.get(control.type)?.isManager && share > 0.25 && (share < 0.75 || element.ariaExpanded === 'true');
    if (!parent || isInside) {
      const index = parent && share >= 0.75 ? 0 : control.children.length;
      return { element, side: 'inside', place: { parentId: control.id, index } };
    }
    const isAfter = share >= 0.5;
    const index = parent.children.indexOf(control) + Number(isAfter);
    return { element, side: isAfter ? 'after' : 'before', place: { parentId: parent.id, index } };
  }

  return useControlDrag(screen, edit, {
    format: 'application/x-mullion-row',
    findControlId: (target) => rowOf(target)?.dataset.row,
    findDrop,
  });
}
