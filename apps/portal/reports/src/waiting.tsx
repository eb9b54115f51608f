import type { UseQueryResult } from '@tanstack/react-query';
import styles from './reports.module.css';
import { useWords } from './words.ts';

/** Says that the figures have not come, or could not be brought up to date. */
export function Waiting({ query: { status, refetch } }: { readonly query: UseQueryResult }) {
  const t = useWords();
  if (status === 'success') return null;
  if (status === 'pending') return <p role="status">{t('loading')}</p>;
  return (
    <p role="alert" className={styles.failure}>
      {t('failed')} <button onClick={() => refetch()}>{t('retry')}</button>
    </p>
  );
}
