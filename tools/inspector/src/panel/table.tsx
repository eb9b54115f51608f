import type { ReactNode } from 'react';
import styles from './panel.module.css';

interface Props {
  readonly label: string;
  readonly columns: readonly string[];
  /** Shown when there are no rows. */
  readonly empty: string;
  readonly children: readonly ReactNode[];
}

export function Table({ label, columns, empty, children }: Props) {
  if (children.length === 0) return <p className={styles.empty}>{empty}</p>;
  return (
    <table className={styles.table} aria-label={label}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}
