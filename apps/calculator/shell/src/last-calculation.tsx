import { calculated, historyCleared } from '@mullion/calculator';
import { useEvent } from '@mullion/infrastructure/react';
import { useState } from 'react';
import { localRecord } from './local-record.ts';
import styles from './shell.module.css';

const { read, write } = localRecord<string>('last', '');

export function LastCalculation() {
  const [formula, setFormula] = useState(read);

  function show(next: string) {
    setFormula(next);
    write(next);
  }
  useEvent(calculated, (calculation) => show(calculation.formula));
  useEvent(historyCleared, () => show(''));

  return (
    <p className={styles.last}>
      {!formula ? (
        'No calculation yet'
      ) : (
        <>
          Last calculation: <b>{formula}</b>
        </>
      )}
    </p>
  );
}
