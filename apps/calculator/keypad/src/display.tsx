import styles from './display.module.css';
import type { KeypadState } from './keypad-state.ts';

/** Longer text is set smaller. */
const shortLength = 12;

/** What may scroll must be reachable by keyboard, but short text should cost no tab stop. */
const tabStop = (text: string) => (text.length > 4 * shortLength ? 0 : undefined);

export function Display({ state: { on, value, error, pending, question, note } }: { state: KeypadState }) {
  const text = on ? error || value : '';
  const digits = text.replace('-', '').length;

  return (
    <div className={styles.display} data-off={!on || undefined}>
      <div className={styles.question}>
        <span>{pending ? `${pending.left} ${pending.symbol}` : question}</span>
      </div>
      <output
        id="keypad-display"
        aria-label="Display"
        className={styles.value}
        data-long={text.length > shortLength || undefined}
        data-error={error ? true : undefined}
        tabIndex={tabStop(text)}
      >
        {text}
      </output>
      <div className={styles.foot}>
        <span>{!on ? 'Off' : !error && digits > shortLength && `${digits.toLocaleString('en')} digits`}</span>
        <span id="keypad-note" className={styles.note} aria-live="polite" tabIndex={tabStop(note)}>
          {note}
        </span>
      </div>
    </div>
  );
}
