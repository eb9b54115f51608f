import { Icon, redoCommand, saveAllCommand, saveCommand, undoCommand } from '@mullion/designer';
import { useModuleContext } from '@mullion/infrastructure/react';
import { CommandButton } from './command-button.tsx';
import styles from './shell.module.css';

const tools = [
  {
    label: 'Save',
    keys: 'Ctrl+S',
    token: saveCommand,
    icon: 'M2.5 2.5h9l2 2v9h-11zM5 2.5v3h5v-3M5 13.5v-4h6v4',
  },
  {
    label: 'Save All',
    keys: 'Ctrl+Shift+S',
    token: saveAllCommand,
    icon: 'M4.5 1.5h8l2 2v8h-10zM7 1.5v3h4v-3M1.5 4.5v10h10',
  },
  {
    label: 'Undo',
    keys: 'Ctrl+Z',
    token: undoCommand,
    icon: 'M5.5 3 2.5 6l3 3M2.5 6h7.5a3.5 3.5 0 0 1 0 7H7',
  },
  { label: 'Redo', keys: 'Ctrl+Y', token: redoCommand, icon: 'm10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3' },
];

export function Toolbar() {
  const { commands } = useModuleContext();
  return (
    <div role="toolbar" aria-label="Commands" className={styles.toolbar}>
      {tools.map(({ label, keys, token, icon }) => (
        <CommandButton key={label} command={commands.get(token)} title={keys}>
          <Icon path={icon} />
          <span>{label}</span>
        </CommandButton>
      ))}
    </div>
  );
}
