import { Region } from '@mullion/infrastructure/react';
import {
  companyRegion,
  navigatorRegion,
  taskButtonRegion,
  toolbarRegion,
  workspaceRegion,
} from '@mullion/view-switcher';
import styles from './shell.module.css';

export function Shell() {
  return (
    <div className="page">
      <header className={styles.header}>
        <Region name={companyRegion} className={styles.logo} />
        <div>
          <h1>View Switcher</h1>
          <p>One click moves three regions.</p>
        </div>
      </header>
      <div className="card">
        <nav aria-label="Tasks" className="card-head">
          <Region name={taskButtonRegion} kind="list" className={styles.tasks} />
        </nav>
        <Region name={toolbarRegion} kind="toolbar" label="Toolbar" />
        <div className={styles.panes}>
          <aside aria-label="Navigator">
            <Region name={navigatorRegion} className={styles.navigator} />
          </aside>
          <main aria-label="Workspace">
            <Region name={workspaceRegion} />
            <p className="placeholder">Choose a task above.</p>
          </main>
        </div>
      </div>
    </div>
  );
}
