import type { Ref, SyntheticEvent } from 'react';
import type { Field, TabViewModel } from './create-tab-view-model.ts';
import styles from './integer-field.module.css';

interface Props {
  /** The same in every release: a live upgrade gives focus and caret back by it. */
  readonly id: string;
  readonly field: Field;
  readonly model: TabViewModel;
  readonly ref?: Ref<HTMLInputElement>;
}

/** Any other sign is left for the field to refuse. */
const negate = (text: string) =>
  /^\s*[-−]/.test(text) ? text.replace(/[-−]/, '') : text.replace(/^\s*\+?/, '-');

export function IntegerField({ id, field, model, ref }: Props) {
  // By the time of a change event the browser has joined the lines, so text is looked at on its way in.
  const screen = (event: SyntheticEvent, text: string) => {
    if (!model.admit(field.name, text)) event.preventDefault();
  };

  return (
    <div className={styles.field}>
      <label htmlFor={id}>{field.label}</label>
      <input
        ref={ref}
        id={id}
        type="text"
        inputMode="decimal"
        autoComplete="off"
        spellCheck={false}
        enterKeyHint="go"
        value={field.text}
        aria-invalid={field.error ? true : undefined}
        aria-describedby={`${id}-message`}
        onChange={(event) => model.edit(field.name, event.target.value)}
        onBlur={() => model.leave(field.name)}
        onPaste={(event) => screen(event, event.clipboardData.getData('text'))}
        onDrop={(event) => screen(event, event.dataTransfer.getData('text'))}
        onBeforeInput={(event) => screen(event, event.data)}
      />
      {/* The number pad of iOS has no minus. The focus stays in the field, and so that pad stays open. */}
      <button
        type="button"
        aria-label="Minus"
        aria-controls={id}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => model.edit(field.name, negate(field.text))}
      >
        ±
      </button>
      <p id={`${id}-message`}>{field.message}</p>
    </div>
  );
}
