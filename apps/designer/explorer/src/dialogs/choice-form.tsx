import { useId, useState } from 'react';
import { DialogActions } from './dialog-actions.tsx';
import styles from './dialogs.module.css';

export interface ChoiceQuestion {
  readonly label: string;
  readonly action: string;
  readonly message?: string;
  /** A choice's `hint` shows while it is chosen. */
  readonly choices: readonly { readonly label: string; readonly hint?: string }[];
}

interface ChoiceFormProps extends ChoiceQuestion {
  readonly onSubmit: (index: number) => void;
  readonly onCancel: () => void;
}

export function ChoiceForm({ label, action, message, choices, onSubmit, onCancel }: ChoiceFormProps) {
  const id = useId();
  const [index, setIndex] = useState(0);
  return (
    <form
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(index);
      }}
    >
      {message && <p className="mullion-dialog-message">{message}</p>}
      <div className={styles.field}>
        <label htmlFor={id}>{label}</label>
        <select
          id={id}
          value={index}
          aria-describedby={`${id}-hint`}
          onChange={({ target }) => setIndex(Number(target.value))}
        >
          {choices.map((choice, at) => (
            <option key={at} value={at}>
              {choice.label}
            </option>
          ))}
        </select>
        <p id={`${id}-hint`} className={styles.hint} aria-live="polite">
          {choices[index]?.hint}
        </p>
      </div>
      <DialogActions label={action} onCancel={onCancel} />
    </form>
  );
}
