import { readValue, TextBox, useTypingRun, type PropertyDefinition } from '@mullion/designer';
import { useUnsavedWork } from '@mullion/infrastructure/react';
import {
  useRef,
  useState,
  type ChangeEvent,
  type FocusEvent,
  type FormEvent,
  type KeyboardEvent,
} from 'react';
import styles from './properties-view.module.css';

interface PropertyRowProps {
  readonly property: PropertyDefinition;
  /** As the control has it. */
  readonly stored: string;
  /** What is wrong with that. */
  readonly flaw?: string;
  readonly images: readonly string[];
  onChange(value: string, continues: boolean): void;
}

export function PropertyRow({ property, stored, flaw, images, onChange }: PropertyRowProps) {
  const run = useTypingRun();
  const reading = readValue(property, stored);
  const value = reading.rule ? stored : reading.value;
  // What is being typed, such as half a colour, stays here for as long as the control has what it led to.
  const [pending, setPending] = useState<{ text: string; over: string }>();
  const isTyping = pending?.over === stored;
  const text = isTyping ? pending.text : value;
  useUnsavedWork(text !== value);
  const rule = isTyping ? readValue(property, text).rule : undefined;
  const [refusal, setRefusal] = useState<{ message: string; over: string }>();
  const problem = rule ? `Enter ${rule}.` : flaw;
  const note = problem ?? (refusal?.over === stored ? refusal.message : undefined);
  const before = useRef<string>(undefined);
  const id = `property-${property.name}`;

  /** On the way to a refused 300 lie a good 3 and 30, and the user meant neither. */
  function enter(typed: string) {
    const { value: read, rule } = readValue(property, typed);
    if (!isTyping || before.current === undefined) before.current = stored;
    const earlier = readValue(property, before.current);
    // The same value in another spelling would be a step that Undo seems to skip.
    const next = rule || (!earlier.rule && earlier.value === read) ? before.current : read;
    setRefusal(undefined);
    setPending({ text: typed, over: next });
    if (next !== stored) onChange(next, run.continues());
  }
  const onType = ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => enter(target.value);

  /** Typing over the whole text begins another edit. */
  function beginIfReplacing({ currentTarget: field }: FormEvent<HTMLInputElement | HTMLTextAreaElement>) {
    if (field.value && field.selectionStart === 0 && field.selectionEnd === field.value.length)
      before.current = undefined;
  }

  function endEdit() {
    run.end();
    before.current = undefined;
  }

  /** A field that was left shows what the control has, as the surface and the Java do. */
  function leave({ target }: FocusEvent) {
    endEdit();
    // Only the window has lost the focus, and the user may come back to finish the text.
    if (target === document.activeElement) return;
    if (rule) setRefusal({ message: `“${text.slice(0, 40)}” was not used. ${problem}`, over: stored });
    setPending(undefined);
  }

  function step(event: KeyboardEvent) {
    const by = event.key === 'ArrowUp' ? 1 : event.key === 'ArrowDown' ? -1 : 0;
    if (by === 0) return;
    event.preventDefault();
    enter(readValue(property, String(Number(reading.value) + by)).value);
  }

  const marked = {
    id,
    'aria-invalid': problem ? true : undefined,
    'aria-describedby': note && `${id}-problem`,
  };
  const typed = {
    ...marked,
    value: text,
    spellCheck: false,
    autoComplete: 'off',
    onBeforeInput: beginIfReplacing,
    onChange: onType,
    onBlur: leave,
  };

  function drawField() {
    switch (property.kind) {
      case 'boolean':
        return (
          <input
            {...marked}
            type="checkbox"
            checked={reading.value === 'true'}
            onChange={({ target }) => onChange(`${target.checked}`, false)}
          />
        );
      case 'choice':
      case 'image':
        return (
          <select {...marked} value={value} onChange={({ target }) => onChange(target.value, false)}>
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
        // Not type="number", which drops the marks that it does not expect, and hides a value that it can't read.
        return (
          <input
            {...typed}
            role="spinbutton"
            inputMode={property.min < 0 ? 'text' : 'numeric'}
            aria-valuemin={property.min}
            aria-valuemax={property.max}
            aria-valuenow={Number(reading.value)}
            onKeyDown={step}
          />
        );
      case 'colour':
        return (
          <div className={styles.colour}>
            <input {...typed} placeholder="none" />
            <input
              id={`${id}-swatch`}
              type="color"
              aria-label="Pick a colour"
              value={reading.value || '#ffffff'}
              onClick={endEdit}
              onChange={onType}
              onBlur={leave}
            />
          </div>
        );
      case 'lines':
        return <textarea {...typed} rows={3} placeholder="One on each line" />;
      default:
        return <TextBox {...typed} />;
    }
  }

  return (
    <>
      <label htmlFor={id}>{property.label}</label>
      {drawField()}
      {note && (
        <p id={`${id}-problem`} role="alert" className={styles.problem}>
          {note}
        </p>
      )}
    </>
  );
}
