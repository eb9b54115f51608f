import type { Calculation } from '@mullion/calculator';
import { memo, useRef } from 'react';
import styles from './history-view.module.css';

interface Props {
  readonly entry: Calculation;
  readonly copied: boolean;
  readonly onCopy: (id: string, succeeded: boolean) => void;
  readonly onSend: ((result: string) => void) | undefined;
}

const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** A longer formula may scroll, and so must be reachable by keyboard. */
const shortLength = 60;

export const HistoryEntry = memo(function HistoryEntry({
  entry: { id, time, formula, total, decimal },
  copied,
  onCopy,
  onSend,
}: Props) {
  const text = useRef<HTMLDivElement>(null);

  async function copy() {
    try {
      await navigator.clipboard.writeText(formula);
      onCopy(id, true);
    } catch {
      // The user may refuse the clipboard, and a page served over plain HTTP has none.
      if (text.current) getSelection()?.selectAllChildren(text.current);
      onCopy(id, false);
    }
  }

  return (
    <li className={styles.entry}>
      <div
        ref={text}
        id={`history-${id}`}
        className={styles.formula}
        tabIndex={formula.length > shortLength ? 0 : undefined}
      >
        {formula}
      </div>
      <time dateTime={time}>{timeFormat.format(new Date(time))}</time>
      <button
        id={`history-copy-${id}`}
        type="button"
        data-variant="quiet"
        aria-label="Copy"
        aria-describedby={`history-${id}`}
        onClick={() => void copy()}
      >
        {copied ? '✓' : 'Copy'}
      </button>
      {onSend && (
        <button
          id={`history-send-${id}`}
          type="button"
          data-variant="quiet"
          aria-label="Send to Scientific"
          title="Send the result to Scientific"
          aria-describedby={`history-${id}`}
          onClick={() => onSend(decimal ?? total)}
        >
          Send<span className={styles.target}> to Scientific</span>
        </button>
      )}
    </li>
  );
});
