import styles from './company-logo.module.css';

export function CompanyLogo() {
  return (
    <div role="img" aria-label="Company logo" className={styles.logo}>
      CL
    </div>
  );
}
