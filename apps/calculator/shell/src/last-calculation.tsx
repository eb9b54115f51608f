import { calculated, type Calculation } from '@mullion/calculator';
import { useEvent, useModuleContext } from '@mullion/infrastructure/react';
import { useEffect, useState } from 'react';
import styles from './shell.module.css';

/** What this browser tab carries over a reload: the last formula, and the calculations that History has not heard. */
type Carried = [formula?: string | null, ...unheard: Calculation[]];

// Not stored state, whose code would add a request to start-up.
const key = `calculator:${location.pathname}`;

function read(): Carried {
  try {
    return [...(JSON.parse(sessionStorage.getItem(key) ?? '[]') as Carried)];
  } catch {
    return [];
  }
}

function write(carried: Carried) {
  try {
    sessionStorage.setItem(key, JSON.stringify(carried));
  } catch {
    // Storage is blocked or full. The calculator works without.
  }
}

export function LastCalculation() {
  const { events, modules } = useModuleContext();
  const [formula, setFormula] = useState(() => read()[0]);

  useEvent(calculated, (calculation) => {
    const [, ...unheard] = read();
    setFormula(calculation.formula);
    write(
      modules.get('history')?.state === 'ready'
        ? [calculation.formula]
        : [calculation.formula, ...unheard.slice(-999), calculation],
    );
  });

  useEffect(() => {
    const [last, ...unheard] = read();
    // The subscriber above puts them back, for as long as History is still to come.
    write([last]);
    for (const calculation of unheard) events.publish(calculated, calculation);
    return modules.subscribe(({ name, state }) => {
      if (name === 'history' && state === 'ready') write([read()[0]]);
    });
  }, [events, modules]);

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
