import { useState } from 'react';
import styles from './harness.module.css';

export function RegionForm({ onAdd }: { onAdd(name: string): void }) {
  const [name, setName] = useState('');
  return (
    <form
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        onAdd(name.trim());
        setName('');
      }}
    >
      <label>
        Another region
        <input
          required
          pattern=".*\S.*"
          spellCheck={false}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      <button type="submit">Show</button>
    </form>
  );
}
