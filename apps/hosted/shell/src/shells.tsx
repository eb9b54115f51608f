import { detailRegion, listRegion } from '@mullion/hosted';
import { Region } from '@mullion/infrastructure/react';
import styles from './shells.module.css';

export function FullShell() {
  return (
    <div className={styles.desk}>
      <p className={styles.title}>Today’s ferries</p>
      <Region name={listRegion} kind="list" />
      <Region name={detailRegion} />
    </div>
  );
}

export function CompactShell() {
  return (
    <div className={styles.desk}>
      <Region name={detailRegion} />
      <Region name={listRegion} kind="list" />
    </div>
  );
}
