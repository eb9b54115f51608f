import {
  findAttribute,
  Icon,
  onFirstClick,
  TextBox,
  useTypingRun,
  type EditRequest,
} from '@mullion/designer';
import panel from '@mullion/designer/panel.module.css';
import { useCommand } from '@mullion/infrastructure/react';
import { Fragment } from 'react';
import { useStore } from 'zustand';
import { ControlTree } from './control-tree.tsx';
import type { LayoutViewModel } from './create-layout-view-model.ts';
import styles from './layout-view.module.css';

interface Tool {
  readonly label: string;
  readonly keys: string;
  readonly icon: string;
  readonly request: EditRequest;
}

const tools: Tool[] = [
  { label: 'Remove Field', keys: 'Delete', icon: 'M3 8h10', request: { kind: 'remove' } },
  {
    label: 'Move up',
    keys: 'Alt+Up',
    icon: 'M8 13V3M4 7l4-4 4 4',
    request: { kind: 'step', direction: 'up' },
  },
  {
    label: 'Move down',
    keys: 'Alt+Down',
    icon: 'M8 3v10M4 9l4 4 4-4',
    request: { kind: 'step', direction: 'down' },
  },
  {
    label: 'Move out of its manager',
    keys: 'Alt+Left',
    icon: 'M13 8H3M7 4 3 8l4 4',
    request: { kind: 'step', direction: 'out' },
  },
  {
    label: 'Move into a manager',
    keys: 'Alt+Right',
    icon: 'M3 8h10M9 4l4 4-4 4',
    request: { kind: 'step', direction: 'in' },
  },
];

const bars = { title: 'Title', banner: 'Banner', status: 'Status' };

function ToolButton({ model, label, keys, icon, request }: Tool & { readonly model: LayoutViewModel }) {
  const { canExecute, execute } = useCommand(model.edit, request);
  return (
    <button
      type="button"
      className={panel.tool}
      aria-label={label}
      title={`${label} (${keys})`}
      aria-disabled={!canExecute}
      onClick={request.kind === 'remove' ? onFirstClick(execute) : execute}
    >
      <Icon path={icon} />
    </button>
  );
}

export function LayoutView({ model }: { readonly model: LayoutViewModel }) {
  const { latest } = useStore(model.active);
  const run = useTypingRun();
  if (!latest) return <p className={panel.hint}>An open screen shows here as a tree.</p>;

  return (
    <>
      <div className={styles.tools}>
        <button
          type="button"
          className={panel.tool}
          aria-label="Add New Field"
          title="Add New Field"
          onClick={onFirstClick(model.addField)}
        >
          <Icon path="M3 8h10M8 3v10" />
        </button>
        {tools.map((tool) => (
          <ToolButton key={tool.label} model={model} {...tool} />
        ))}
      </div>
      <ControlTree model={model} screen={latest.screen} />
      <div className={`${panel.grid} ${styles.bars}`}>
        {Object.entries(bars).map(([name, label]) => (
          <Fragment key={name}>
            <label htmlFor={`screen-${name}`}>{label}</label>
            <TextBox
              id={`screen-${name}`}
              autoComplete="off"
              value={latest.screen.properties[findAttribute(latest.screen, name)] ?? ''}
              onChange={({ target }) =>
                model.setBar(findAttribute(latest.screen, name), target.value, run.continues())
              }
              onBlur={run.end}
            />
          </Fragment>
        ))}
      </div>
    </>
  );
}
