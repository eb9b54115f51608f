import type { ReactNode } from 'react';
import styles from './panel.module.css';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly children?: ReactNode;
}

export function FilterBar({ label, value, onChange, children }: Props) {
  return (
    <div className={styles.bar}>
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
      {children}
    </div>
  );
}
