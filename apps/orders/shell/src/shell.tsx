import { Region, useEvent } from '@mullion/infrastructure/react';
import { mainRegion, orderSaved, toolbarRegion } from '@mullion/orders';
import { useState } from 'react';
import styles from './shell.module.css';

export function Shell() {
  return (
    <div className="page">
      <header>
        <h1>Orders</h1>
        <p>Complete each one and save it, or save them together.</p>
      </header>
      <main className="card">
        <div className="card-head">
          <Region name={toolbarRegion} kind="list" className={styles.toolbar} />
        </div>
        <Region name={mainRegion} className={styles.main} />
      </main>
      <SavedLog />
    </div>
  );
}

function SavedLog() {
  const [names, setNames] = useState<readonly string[]>([]);
  useEvent(orderSaved, ({ name }) => setNames((earlier) => [...earlier, name]));

  return (
    <div role="log" className={styles.log}>
      {names.map((name) => (
        <p key={name}>{name} saved.</p>
      ))}
    </div>
  );
}
