import { Region } from '@mullion/infrastructure/react';
import { menuRegion, viewRegion } from '@mullion/menus';
import styles from './shell.module.css';

export function Shell() {
  return (
    <div className="page">
      <header>
        <h1>Menus</h1>
        <p>One bar, filled by modules that know nothing of each other.</p>
      </header>
      <div className="card">
        <nav className="card-head">
          <Region name={menuRegion} kind="list" className={styles.bar} />
        </nav>
        <main className={styles.views}>
          <Region name={viewRegion} kind="tabs" label="Open views" />
          <p className="placeholder">Nothing is open. Pick an item from the bar, or press Alt+B.</p>
        </main>
      </div>
    </div>
  );
}
