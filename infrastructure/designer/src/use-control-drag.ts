import type { Command } from '@mullion/infrastructure';
import { useRef, type DragEvent } from 'react';
import type { Control } from './control.ts';
import { pathTo } from './locate.ts';
import { newControlFormat } from './drag-data.ts';
import type { EditRequest } from './requests.ts';

interface DropTarget {
  readonly element: HTMLElement;
  /** The element's `data-drop` while the drag is over it. */
  readonly side: string;
  readonly place: Extract<EditRequest, { kind: 'move' }>['place'];
}

interface DragArea {
  /** Of a drag that begins here. Each area has its own, as only it knows which control is moved. */
  readonly format: string;
  findControlId(target: EventTarget): string | undefined;
  findDrop(event: DragEvent<HTMLElement>, movedId?: string): DropTarget | undefined;
}

/** The handlers for an area in which controls are moved and added. The mark is set on the element, as a drag must not render the screen again. */
export function useControlDrag(screen: Control, edit: Command<EditRequest>, area: DragArea) {
  const marked = useRef<HTMLElement>(undefined);
  // A drag's data can't be read before the drop.
  const movedId = useRef<string>(undefined);

  function mark(drop?: DropTarget) {
    marked.current?.removeAttribute('data-drop');
    marked.current = drop?.element;
    drop?.element.setAttribute('data-drop', drop.side);
  }

  function locate(event: DragEvent<HTMLElement>) {
    const formats = event.dataTransfer.types;
    const id = formats.includes(area.format) ? movedId.current : undefined;
    if (!id && !formats.includes(newControlFormat)) return;
    const drop = area.findDrop(event, id);
    if (!drop || pathTo(screen, drop.place.parentId).some((control) => control.id === id)) return;
    event.preventDefault();
    return { ...drop, id };
  }

  const onDragOver = (event: DragEvent<HTMLElement>) => mark(locate(event));

  return {
    onDragEnter: onDragOver,
    onDragOver,
    onDragLeave: () => mark(),
    onDragStart({ target, dataTransfer }: DragEvent) {
      movedId.current = area.findControlId(target);
      dataTransfer.setData(area.format, movedId.current ?? '');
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
