import { Icon, rootType, type Control, type ControlType } from '@mullion/designer';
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

const screenIcon = 'M4 1.5h8v13H4zM7 12h2';

/** The first text that the control has, by which the user will know it. */
function summarise({ properties }: Control, type: ControlType | undefined) {
  const texts = type?.properties.filter(({ kind }) => kind === 'text' || kind === 'image') ?? [];
  return texts
    .map((property) => properties[property.name] ?? property.default)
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
      style={{ paddingLeft: `${(level - 1) * 0.875}rem` }}
      aria-level={level}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={isExpanded}
      aria-selected={isSelected}
      onClick={() => select(control.id)}
    >
      <span className={styles.fold} onClick={() => isExpanded === undefined || toggle(control.id)} />
      <Icon path={isRoot ? screenIcon : type?.icon} />
      {control.type} <small>{type || isRoot ? summarise(control, type) : 'not available'}</small>
    </div>
  );
});
