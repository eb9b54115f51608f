import { findAttribute, Icon, rootType, type Control, type ControlType } from '@mullion/designer';
import { memo } from 'react';
import styles from './layout-view.module.css';
import type { Row } from './list-rows.ts';

interface TreeRowProps extends Omit<Row, 'parent'> {
  readonly siblings: number;
  readonly type: ControlType | undefined;
  readonly isSelected: boolean;
  select(id: string): void;
  toggle(id: string): void;
}

/** A deeper row would leave no room for its name, so it shows its depth as a number. */
const deepestIndent = 4;
const screenIcon = 'M4 1.5h8v13H4zM7 12h2';

/** The first text that the control has, by which the user will know it. */
function summarise(control: Control, type: ControlType | undefined) {
  const texts = type?.properties.filter(({ kind }) => kind === 'text' || kind === 'image') ?? [];
  return texts
    .map((property) => control.properties[findAttribute(control, property.name)] ?? property.default)
    .find(Boolean)
    ?.slice(0, 80);
}

export const TreeRow = memo(function TreeRow({
  control,
  type,
  level,
  position,
  siblings,
  isExpanded,
  isSelected,
  select,
  toggle,
}: TreeRowProps) {
  const isRoot = control.type === rootType;
  return (
    <div
      id={`row-${control.id}`}
      role="treeitem"
      className={styles.row}
      style={{ paddingLeft: `${(Math.min(level, deepestIndent) - 1) * 0.625}rem` }}
      data-deep={level > deepestIndent || undefined}
      data-row={control.id}
      draggable={!isRoot}
      aria-level={level}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={isExpanded}
      aria-selected={isSelected}
      onClick={() => select(control.id)}
    >
      <span className={styles.fold} onClick={() => isExpanded === undefined || toggle(control.id)} />
      {level > deepestIndent ? (
        <span className={styles.depth} data-depth={level - 1} title={`${level - 1} deep`} />
      ) : (
        <Icon path={isRoot ? screenIcon : type?.icon} />
      )}
      {control.type} <small>{type || isRoot ? summarise(control, type) : 'not available'}</small>
    </div>
  );
});
