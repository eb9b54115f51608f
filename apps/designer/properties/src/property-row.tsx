import { useTypingRun, type PropertyDefinition } from '@mullion/designer';
import { useState, type ChangeEvent } from 'react';
import { findProblem } from './find-problem.ts';
import styles from './properties-view.module.css';

interface PropertyRowProps {
  readonly property: PropertyDefinition;
  readonly value: string;
  readonly images: readonly string[];
  onChange(value: string, continues: boolean): void;
}

export function PropertyRow({ property, value, images, onChange }: PropertyRowProps) {
  const run = useTypingRun();
  // A text that is no value yet, such as half a colour, stays here and never reaches the screen.
  const [pending, setPending] = useState<{ text: string; over: string }>();
  const text = pending?.over === value ? pending.text : value;
  const problem = findProblem(property, text);
  const id = `property-${property.name}`;

  function enter({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
    const isValid = !findProblem(property, target.value);
    setPending(isValid ? undefined : { text: target.value, over: value });
    if (isValid) onChange(target.value, run.continues());
  }

  const typed = {
    id,
    value: text,
    spellCheck: false,
    autoComplete: 'off',
    'aria-invalid': problem ? true : undefined,
    'aria-describedby': problem && `${id}-problem`,
    onChange: enter,
    onBlur: run.end,
  };

  function drawField() {
    switch (property.kind) {
      case 'boolean':
        return (
          <input
            id={id}
            type="checkbox"
            checked={value === 'true'}
            onChange={({ target }) => onChange(`${target.checked}`, false)}
          />
        );
      case 'choice':
      case 'image':
        return (
          <select id={id} value={value} onChange={({ target }) => onChange(target.value, false)}>
            {[...new Set([...(property.kind === 'choice' ? property.options : ['', ...images]), value])].map(
              (option) => (
                <option key={option} value={option}>
                  {option || '(none)'}
                </option>
              ),
            )}
          </select>
        );
      case 'integer':
        return <input {...typed} type="number" min={property.min} max={property.max} />;
      case 'colour':
        return (
          <div className={styles.colour}>
            <input {...typed} placeholder="none" />
            <input
              id={`${id}-swatch`}
              type="color"
              aria-label="Pick a colour"
              value={value && !findProblem(property, value) ? value : '#ffffff'}
              onChange={enter}
              onBlur={run.end}
            />
          </div>
        );
      case 'lines':
        return <textarea {...typed} rows={3} placeholder="One on each line" />;
      default:
        // An <input> would strip the line breaks from a text that has them. Shift+Enter adds one.
        return (
          <textarea
            {...typed}
            rows={1}
            onKeyDown={(event) =>
              event.key === 'Enter' &&
              !event.shiftKey &&
              !event.nativeEvent.isComposing &&
              event.preventDefault()
            }
          />
        );
    }
  }

  return (
    <>
      <label htmlFor={id}>{property.label}</label>
      {drawField()}
      {problem && (
        <p id={`${id}-problem`} role="alert" className={styles.problem}>
          {problem}
        </p>
      )}
    </>
  );
}
