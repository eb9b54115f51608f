import { indexByType, readEditKey, type Control } from '@mullion/designer';
import { useEffect, useRef, type KeyboardEvent } from 'react';
import { useStore } from 'zustand';
import type { LayoutViewModel } from './create-layout-view-model.ts';
import styles from './layout-view.module.css';
import { listRows } from './list-rows.ts';
import { TreeRow } from './tree-row.tsx';
import { useRowDrag } from './use-row-drag.ts';

/** The focus stays on the tree itself, so it survives the removal or move of any row. */
export function ControlTree({
  model,
  screen,
}: {
  readonly model: LayoutViewModel;
  readonly screen: Control;
}) {
  const selectedId = useStore(model.selection, ({ latest }) => latest?.control.id);
  const types = indexByType(useStore(model.types));
  const rows = listRows(screen, useStore(model.folds).collapsed);
  const index = rows.findIndex(({ control }) => control.id === selectedId);
  const dragHandlers = useRowDrag(screen, types, model.edit);
  const tree = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const row = document.getElementById(`row-${selectedId}`)?.getBoundingClientRect();
    if (!row || !tree.current) return;
    // `scrollIntoView` would move a narrow page too.
    const box = tree.current.getBoundingClientRect();
    tree.current.scrollTop += Math.min(row.top - box.top, Math.max(0, row.bottom - box.bottom));
  }, [selectedId, index]);

  function onKeyDown(event: KeyboardEvent) {
    const row = rows[index];
    const request = readEditKey(event);
    const targets: Partial<Record<string, Control>> = {
      ArrowUp: rows[index - 1]?.control,
      ArrowDown: rows[index + 1]?.control,
      ArrowLeft: row?.parent,
      ArrowRight: row?.control.children[0],
      Home: screen,
      End: rows.at(-1)?.control,
    };
    const target = targets[event.key];
    if (request) void model.edit.execute(request);
    else if (row?.isExpanded !== undefined && event.key === (row.isExpanded ? 'ArrowLeft' : 'ArrowRight'))
      model.toggle(row.control.id);
    else if (target) model.select(target.id);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={tree}
      id="layout-tree"
      role="tree"
      aria-label="Fields"
      aria-activedescendant={index < 0 ? undefined : `row-${selectedId}`}
      tabIndex={0}
      className={styles.tree}
      onKeyDown={onKeyDown}
      {...dragHandlers}
    >
      {rows.map(({ parent, ...row }) => (
        <TreeRow
          key={row.control.id}
          {...row}
          siblings={parent?.children.length ?? 1}
          type={types.get(row.control.type)}
          isSelected={row.control.id === selectedId}
          select={model.select}
          toggle={model.toggle}
        />
      ))}
    </div>
  );
}
