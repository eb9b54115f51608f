import { groupByCategory, Icon, type ControlType } from '@mullion/designer';
import type { ReadableStore } from '@mullion/infrastructure';
import type { Dialog } from '@mullion/infrastructure/dialogs';
import { useState } from 'react';
import { useStore } from 'zustand';
import styles from './add-field-dialog.module.css';

interface AddFieldDialogProps {
  readonly dialog: Dialog;
  readonly types: ReadableStore<readonly ControlType[]>;
}

export function AddFieldDialog({ dialog, types }: AddFieldDialogProps) {
  const categories = groupByCategory(useStore(types));
  const [chosen = categories[0]?.[1][0]?.type, choose] = useState<string>();
  const add = () => void dialog.close('ok', { type: chosen });

  return (
    <form action={add} className={styles.form}>
      {categories.map(([category, members]) => (
        <fieldset key={category}>
          <legend>{category}</legend>
          {members.map(({ type, description, icon }) => (
            <label key={type} onDoubleClick={add}>
              <input type="radio" name="type" checked={type === chosen} onChange={() => choose(type)} />
              <Icon path={icon} />
              <span>
                {description} <small>{type}</small>
              </span>
            </label>
          ))}
        </fieldset>
      ))}
      {!chosen && <p>No running module offers controls.</p>}
      <div className="mullion-dialog-actions">
        <button type="submit" disabled={!chosen}>
          Add
        </button>
        <button type="button" onClick={() => void dialog.close('cancel')}>
          Cancel
        </button>
      </div>
    </form>
  );
}
