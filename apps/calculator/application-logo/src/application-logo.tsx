import styles from './application-logo.module.css';

export function ApplicationLogo() {
  return <h1 className={styles.logo}>Virtual Calculator</h1>;
}
