import styles from './shell.module.css';

export function Shell() {
  return (
    <main className={styles.page}>
      <div className={styles.panel}>
        <h1 className={styles.greeting}>HELLO MULLION!</h1>
      </div>
    </main>
  );
}
