import {
  groupByCategory,
  Icon,
  newControlFormat,
  onFirstClick,
  type ControlType,
  type EditRequest,
} from '@mullion/designer';
import type { Command, ReadableStore } from '@mullion/infrastructure';
import { useCommand } from '@mullion/infrastructure/react';
import { useStore } from 'zustand';
import styles from './toolbox-view.module.css';

interface ToolboxViewProps {
  readonly types: ReadableStore<readonly ControlType[]>;
  readonly edit: Command<EditRequest>;
}

function Tool({
  type: { type, description, icon },
  edit,
}: {
  readonly type: ControlType;
  readonly edit: Command<EditRequest>;
}) {
  const { canExecute, execute } = useCommand(edit, { kind: 'add', type });
  return (
    // Not a <button>, which some releases of Firefox can't drag.
    <div
      id={`tool-${type}`}
      role="button"
      tabIndex={0}
      className={styles.tool}
      title="Drag it onto the screen, or press Enter to add it at the selection"
      aria-disabled={!canExecute}
      draggable={canExecute}
      onDragStart={({ dataTransfer }) => {
        dataTransfer.setData(newControlFormat, type);
        dataTransfer.effectAllowed = 'copy';
      }}
      onClick={onFirstClick(execute)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        execute();
      }}
    >
      <Icon path={icon} />
      <span>{description}</span> <small>{type}</small>
    </div>
  );
}

export function ToolboxView({ types, edit }: ToolboxViewProps) {
  return groupByCategory(useStore(types)).map(([category, members]) => (
    <div key={category} role="group" aria-label={category} className={styles.category}>
      <h3>{category}</h3>
      {members.map((type) => (
        <Tool key={type.type} type={type} edit={edit} />
      ))}
    </div>
  ));
}
