import styles from './readout.module.css';

interface Props {
  readonly id: string;
  readonly total: string;
  readonly formula: string;
}

/** A total of more characters than this is set smaller, and it and its formula may have to scroll. */
const shortLength = 12;

export function Readout({ id, total, formula }: Props) {
  // What can scroll must be reachable by keyboard, but a short result should cost no tab stop.
  const tabStop = (text: string) => (text.length > 4 * shortLength ? 0 : undefined);

  return (
    <div className={styles.readout}>
      <label htmlFor={`${id}-total`}>Total</label>
      <output
        id={`${id}-total`}
        className={styles.total}
        data-long={total.length > shortLength || undefined}
        tabIndex={tabStop(total)}
      >
        {total}
      </output>
      <label htmlFor={`${id}-formula`}>Formula</label>
      {/* Not announced, or a screen reader would say the total twice. */}
      <output id={`${id}-formula`} aria-live="off" tabIndex={tabStop(formula)}>
        {formula}
      </output>
    </div>
  );
}
