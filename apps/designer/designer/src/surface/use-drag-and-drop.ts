import {
  newControlFormat,
  pathTo,
  type Control,
  type ControlType,
  type EditRequest,
} from '@mullion/designer';
import type { Command } from '@mullion/infrastructure';
import { useRef, type DragEvent } from 'react';
import { findControlId, findDrop, type Drop } from './find-drop.ts';

const movedControlFormat = 'application/x-mullion-control-id';

/** The handlers for the surface. The mark is set on the element, as a drag must not render the screen again. */
export function useDragAndDrop(
  screen: Control,
  types: ReadonlyMap<string, ControlType>,
  edit: Command<EditRequest>,
) {
  const marked = useRef<HTMLElement>(undefined);
  // A drag's data can't be read before the drop.
  const movedId = useRef<string>(undefined);

  function mark(drop?: Drop) {
    marked.current?.removeAttribute('data-drop');
    marked.current = drop?.element;
    drop?.element.setAttribute('data-drop', drop.side);
  }

  function locate(event: DragEvent<HTMLElement>) {
    const formats = event.dataTransfer.types;
    const id = formats.includes(movedControlFormat) ? movedId.current : undefined;
    if (!id && !formats.includes(newControlFormat)) return;
    const drop = findDrop(
      event.currentTarget,
      screen,
      ({ type }) => types.get(type)?.isManager ?? false,
      event,
    );
    if (pathTo(screen, drop.place.parentId).some((control) => control.id === id)) return;
    event.preventDefault();
    return { ...drop, id };
  }

  const onDragOver = (event: DragEvent<HTMLElement>) => mark(locate(event));

  return {
    onDragEnter: onDragOver,
    onDragOver,
    onDragLeave: () => mark(),
    onDragStart({ target, dataTransfer }: DragEvent) {
      movedId.current = findControlId(target);
      dataTransfer.setData(movedControlFormat, movedId.current ?? '');
      dataTransfer.effectAllowed = 'move';
    },
    onDragEnd() {
      movedId.current = undefined;
      mark();
    },
    onDrop(event: DragEvent<HTMLElement>) {
      mark();
      const drop = locate(event);
      if (!drop) return;
      const { id, place } = drop;
      void edit.execute(
        id
          ? { kind: 'move', id, place }
          : { kind: 'add', type: event.dataTransfer.getData(newControlFormat), place },
      );
      event.currentTarget.focus({ preventScroll: true });
    },
  };
}
