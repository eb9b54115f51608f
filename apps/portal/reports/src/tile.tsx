import { useFormats } from '@mullion/portal';
import styles from './reports.module.css';
import { useRevenue } from './use-revenue.ts';
import { Waiting } from './waiting.tsx';
import { useWords } from './words.ts';

export function Tile() {
  const t = useWords();
  const { roundMoney, month } = useFormats();
  const query = useRevenue();
  const latest = query.data?.at(-1);
  return (
    <section className={styles.card}>
      <h2>{latest ? t('latest', { month: month(latest.month) }) : t('revenue')}</h2>
      {latest && <p className={styles.figure}>{roundMoney(latest.cents)}</p>}
      <Waiting query={query} />
      <a href="/reports">{t('more')}</a>
    </section>
  );
}
