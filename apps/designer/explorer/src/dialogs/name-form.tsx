import { useId, useState, type FocusEvent, type ReactNode } from 'react';
import { DialogActions } from './dialog-actions.tsx';
import styles from './dialogs.module.css';

export interface NameQuestion {
  readonly suggestion: string;
  readonly action: string;
  readonly findProblem: (name: string) => string | undefined;
  readonly hint?: string;
}

interface NameFormProps extends NameQuestion {
  readonly onSubmit: (name: string) => void;
  readonly onCancel: () => void;
  readonly children?: ReactNode;
}

/** Typing then replaces the suggestion, and leaves an ending such as .png. */
function selectStem({ currentTarget: input }: FocusEvent<HTMLInputElement>) {
  input.setSelectionRange(0, input.value.replace(/\.[a-z]{3,4}$/i, '').length);
}

export function NameForm({
  suggestion,
  action,
  findProblem,
  hint,
  onSubmit,
  onCancel,
  children,
}: NameFormProps) {
  const id = useId();
  const [name, setName] = useState(suggestion);
  const [wasRefused, setWasRefused] = useState(false);
  const problem = wasRefused ? findProblem(name) : undefined;

  return (
    <form
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        if (findProblem(name) === undefined) return onSubmit(name);
        setWasRefused(true);
        event.currentTarget.querySelector('input')?.focus();
      }}
    >
      <div className={styles.field}>
        <label htmlFor={id}>Name</label>
        <input
          id={id}
          value={name}
          autoComplete="off"
          spellCheck={false}
          aria-invalid={problem !== undefined}
          aria-describedby={`${id}-note`}
          onFocus={name === suggestion ? selectStem : undefined}
          onChange={(event) => setName(event.target.value)}
        />
        <div id={`${id}-note`}>
          {problem && (
            <p role="alert" className={styles.problem}>
              {problem}
            </p>
          )}
          {hint && <p className={styles.hint}>{hint}</p>}
        </div>
      </div>
      {children}
      <DialogActions label={action} onCancel={onCancel} />
    </form>
  );
}
