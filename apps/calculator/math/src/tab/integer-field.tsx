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

export function IntegerField({ id, field, model, ref }: Props) {
  // By the time of a change event the browser has joined the lines, so text is looked at on its way in.
  const screen = (event: SyntheticEvent, text: string) => {
    if (!model.admit(field.name, text)) event.preventDefault();
  };

  return (
    <div className={styles.field}>
      <label htmlFor={id}>{field.label}</label>
      {/* No numeric inputMode: the number pad of iOS has no minus. */}
      <input
        ref={ref}
        id={id}
        type="text"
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
      <p id={`${id}-message`}>{field.message}</p>
    </div>
  );
}
