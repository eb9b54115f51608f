import { useControlDrag, type Control, type ControlType, type EditRequest } from '@mullion/designer';
import type { Command } from '@mullion/infrastructure';
import { findControlId, findDrop } from './find-drop.ts';

/** The handlers for the surface. */
export function useDragAndDrop(
  screen: Control,
  types: ReadonlyMap<string, ControlType>,
  edit: Command<EditRequest>,
) {
  return useControlDrag(screen, edit, {
    format: 'application/x-mullion-control-id',
    findControlId,
    findDrop: (event) =>
      findDrop(event.currentTarget, screen, ({ type }) => types.get(type)?.isManager ?? false, event),
  });
}
