import { useFormats } from '@mullion/portal';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import styles from './reports.module.css';
import { useRevenue } from './use-revenue.ts';
import { Waiting } from './waiting.tsx';
import { useWords } from './words.ts';

const axis = { tick: { fill: 'var(--muted)', fontSize: 13 }, tickLine: false, axisLine: false };
const tip = { background: 'var(--surface)', border: '1px solid var(--line)', borderRadius: 8 };

export function Report() {
  const t = useWords();
  const { money, roundMoney, month, shortMonth } = useFormats();
  const query = useRevenue();
  const { data } = query;
  return (
    <div className={styles.page}>
      <h1>{t('reports')}</h1>
      <Waiting query={query} />
      {data && (
        <section className={styles.card}>
          <h2>{t('byMonth')}</h2>
          <BarChart responsive data={data} className={styles.chart} aria-label={t('byMonth')}>
            <CartesianGrid vertical={false} stroke="var(--line)" />
            <XAxis dataKey="month" tickFormatter={shortMonth} {...axis} />
            <YAxis width={76} tickFormatter={roundMoney} {...axis} />
            <Tooltip
              contentStyle={tip}
              cursor={{ fill: 'var(--accent-soft)' }}
              formatter={(cents) => money(Number(cents))}
              labelFormatter={(label) => month(String(label))}
            />
            <Bar
              dataKey="cents"
              name={t('revenue')}
              fill="var(--accent)"
              radius={[4, 4, 0, 0]}
              isAnimationActive={false}
            />
          </BarChart>
          <table className={styles.table}>
            <thead>
              <tr>
                <th>{t('month')}</th>
                <th>{t('revenue')}</th>
              </tr>
            </thead>
            <tbody>
              {data.map((row) => (
                <tr key={row.month}>
                  <td>{month(row.month)}</td>
                  <td>{money(row.cents)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      )}
    </div>
  );
}
