import { calculated } from '@mullion/calculator';
import { useEvent } from '@mullion/infrastructure/react';
import { useState } from 'react';
import styles from './shell.module.css';

export function LastCalculation() {
  const [formula, setFormula] = useState<string>();
  useEvent(calculated, (calculation) => setFormula(calculation.formula));

  return (
    <p className={styles.last}>
      {formula === undefined ? (
        'No calculation yet'
      ) : (
        <>
          Last calculation: <b>{formula}</b>
        </>
      )}
    </p>
  );
}
