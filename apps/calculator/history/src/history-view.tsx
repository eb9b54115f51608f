import { useCallback, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { HistoryViewModel } from './create-history-view-model.ts';
import { HistoryEntry } from './history-entry.tsx';
import styles from './history-view.module.css';
import { saveTextFile } from './save-text-file.ts';
import { useSendToScientific } from './use-send-to-scientific.ts';

export function HistoryView({ model }: { model: HistoryViewModel }) {
  const entries = model.list(useStore(model.store));
  const empty = entries.length === 0;
  const heading = useRef<HTMLHeadingElement>(null);
  const [copy, setCopy] = useState<{ id: string; succeeded: boolean }>();
  const onCopy = useCallback((id: string, succeeded: boolean) => setCopy({ id, succeeded }), []);
  const send = useSendToScientific();

  async function clear() {
    // The button that had the focus is disabled once the list is empty.
    if (await model.clear()) heading.current?.focus();
  }

  return (
    <div className={styles.history} onBlur={() => setCopy(undefined)}>
      <div>
        <h2 ref={heading} tabIndex={-1}>
          Your calculations
        </h2>
        <p className={styles.summary}>
          <span>
            {empty
              ? 'The last 1,000 are kept in this browser.'
              : `${entries.length.toLocaleString('en')} kept in this browser, newest first.`}
          </span>{' '}
          <b aria-live="polite">
            {copy &&
              (copy.succeeded ? 'Copied.' : 'The browser refused to copy. The entry is selected for you.')}
          </b>
        </p>
      </div>
      <div className={styles.actions}>
        <button
          id="history-export"
          type="button"
          disabled={empty}
          onClick={() => saveTextFile('calculator-history.txt', model.toText())}
        >
          Export
        </button>
        <button id="history-clear" type="button" disabled={empty} onClick={() => void clear()}>
          Clear history
        </button>
      </div>
      {empty ? (
        <p className={styles.empty}>
          Nothing here yet. Results from the other tabs will appear as you calculate.
        </p>
      ) : (
        <ol className={styles.entries} aria-label="Calculations">
          {entries.map((entry) => (
            <HistoryEntry
              key={entry.id}
              entry={entry}
              copied={copy?.id === entry.id && copy.succeeded}
              onCopy={onCopy}
              onSend={send}
            />
          ))}
        </ol>
      )}
    </div>
  );
}
