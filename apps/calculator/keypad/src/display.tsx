import styles from './display.module.css';
import type { KeypadState } from './keypad-state.ts';
import { ScientificOffer } from './scientific-offer.tsx';

/** Longer text is set smaller. */
const shortLength = 12;

/** What may scroll must be reachable by keyboard, but short text should cost no tab stop. */
const tabStop = (text: string) => (text.length > 2 * shortLength ? 0 : undefined);

export function Display({ state, isWaiting }: { state: KeypadState; isWaiting: boolean }) {
  const { on, value, origin, error, pending, question, stray = [], isNegative } = state;
  const operator = pending ? `${pending.left} ${pending.symbol} ` : '';
  const entry = origin === 'typed' || (!pending && value !== '0') ? value : '';
  const hint = stray.length > 0 ? 'Correct or clear the entry' : isNegative && 'The next number is negative';
  const note = isWaiting ? 'Loading; your keys are kept' : hint || state.note;
  const line = stray.length > 0 ? operator + entry + stray.join('') : operator.trim() || question;
  const text = on ? error || value : '';
  const digits = text.replace('-', '').length;

  return (
    <div className={styles.display} data-off={!on || undefined}>
      <div className={styles.head}>
        {on && <ScientificOffer state={state} />}
        <div className={styles.question}>
          <span>{line || (on && 'Whole numbers only')}</span>
        </div>
      </div>
      <output
        id="keypad-display"
        aria-label="Display"
        className={styles.value}
        data-long={text.length > shortLength || undefined}
        data-typed={(origin === 'typed' && !error) || undefined}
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
