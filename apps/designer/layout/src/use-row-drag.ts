import {
  newControlFormat,
  pathTo,
  type Control,
  type ControlType,
  type EditRequest,
} from '@mullion/designer';
import type { Command } from '@mullion/infrastructure';
import { useRef, type DragEvent } from 'react';

const movedRowFormat = 'application/x-mullion-row';

const rowOf = (target: EventTarget) => (target as Element).closest<HTMLElement>('[data-row]');

/** The handlers for the tree. A row's upper and lower edges mean beside it, and a manager's middle means inside. */
export function useRowDrag(
  screen: Control,
  types: ReadonlyMap<string, ControlType>,
  edit: Command<EditRequest>,
) {
  const marked = useRef<HTMLElement>(undefined);
  // A drag's data can't be read before the drop.
  const movedId = useRef<string>(undefined);

  function locate({ target, clientY, dataTransfer }: DragEvent) {
    const id = dataTransfer.types.includes(movedRowFormat) ? movedId.current : undefined;
    const row = rowOf(target) ?? document.getElementById(`row-${screen.id}`);
    const path = pathTo(screen, row?.dataset.row ?? '');
    const [control, parent] = path.toReversed();
    if (
      !row ||
      !control ||
      (!id && !dataTransfer.types.includes(newControlFormat)) ||
      path.some((each) => each.id === id)
    )
      return;

    const { top, height } = row.getBoundingClientRect();
    const share = (clientY - top) / height;
    // Below an open manager's row comes its first control, not its next sibling.
    const isInside =
      types.get(control.type)?.isManager && share > 0.25 && (share < 0.75 || row.ariaExpanded === 'true');
    if (!parent || isInside)
      return {
        id,
        row,
        side: 'inside',
        place: { parentId: control.id, index: parent && share >= 0.75 ? 0 : control.children.length },
      };
    const isAfter = share >= 0.5;
    return {
      id,
      row,
      side: isAfter ? 'after' : 'before',
      place: { parentId: parent.id, index: parent.children.indexOf(control) + Number(isAfter) },
    };
  }

  function mark(drop?: ReturnType<typeof locate>) {
    marked.current?.removeAttribute('data-drop');
    marked.current = drop?.row;
    drop?.row.setAttribute('data-drop', drop.side);
  }

  function onDragOver(event: DragEvent) {
    const drop = locate(event);
    if (drop) event.preventDefault();
    mark(drop);
  }

  return {
    onDragEnter: onDragOver,
    onDragOver,
    onDragLeave: () => mark(),
    onDragEnd: () => mark(),
    onDragStart({ target, dataTransfer }: DragEvent) {
      movedId.current = rowOf(target)?.dataset.row;
      dataTransfer.setData(movedRowFormat, movedId.current ?? '');
      dataTransfer.effectAllowed = 'move';
    },
    onDrop(event: DragEvent<HTMLElement>) {
      mark();
      const { id, place } = locate(event) ?? {};
      if (!place) return;
      event.preventDefault();
      void edit.execute(
        id
          ? { kind: 'move', id, place }
          : { kind: 'add', type: event.dataTransfer.getData(newControlFormat), place },
      );
      event.currentTarget.focus({ preventScroll: true });
    },
  };
}
