import type { Written } from '../arithmetic/write-value.ts';
import styles from './scientific-view.module.css';

interface Props {
  readonly result: Written | undefined;
  readonly localise: (digits: string) => string;
}

/** A longer result may scroll, and so must be reachable by keyboard. */
const shortLength = 14;

export function Readout({ result, localise }: Props) {
  const isLong = result !== undefined && result.digits.length > shortLength;
  return (
    <output
      id="scientific-result"
      aria-label="Result"
      className={styles.result}
      data-long={isLong || undefined}
      tabIndex={isLong ? 0 : undefined}
    >
      {result?.isExact === false && '≈ '}
      {result && <span>{localise(result.digits)}</span>}
    </output>
  );
}
