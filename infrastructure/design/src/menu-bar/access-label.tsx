import type { MenuItem } from '@mullion/infrastructure/menus';
import styles from './menu-bar.module.css';

export function AccessLabel({ label, accessKey }: Pick<MenuItem, 'label' | 'accessKey'>) {
  return (
    <>
      <span className={styles.accessKey}>{accessKey}</span>
      {label.slice(accessKey.length)}
    </>
  );
}
