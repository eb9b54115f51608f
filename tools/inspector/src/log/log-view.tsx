import { useState } from 'react';
import { useStore } from 'zustand';
import { FilterBar } from '../panel/filter-bar.tsx';
import { matches } from '../panel/matches.ts';
import styles from '../panel/panel.module.css';
import { Table } from '../panel/table.tsx';
import { logLimit, type Log } from './create-log.ts';

const clock = new Intl.DateTimeFormat('en-GB', {
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  fractionalSecondDigits: 3,
});
const foldedLength = 100;

export function LogView({ log }: { readonly log: Log }) {
  const { entries, paused } = useStore(log.store);
  const [filter, setFilter] = useState('');
  const shown = entries.filter(({ kind, id, module, detail }) => matches(filter, kind, id, module, detail));
  return (
    <>
      <FilterBar label="Filter the log" value={filter} onChange={setFilter}>
        <button type="button" onClick={log.togglePause}>
          {paused ? 'Resume' : 'Pause'}
        </button>
        <button type="button" onClick={log.clear}>
          Clear log
        </button>
        {shown.length} of {entries.length === logLimit && 'the last '}
        {entries.length}, newest first
      </FilterBar>
      <Table
        label="Log"
        columns={['Time', 'Kind', 'Id', 'Module', 'Detail']}
        empty={
          entries.length > 0
            ? 'No entry matches.'
            : 'Use the page: its events, commands and reports appear here.'
        }
      >
        {shown.map(({ key, time, kind, id, module, detail }) => (
          <tr key={key}>
            <td className={styles.muted}>{clock.format(time)}</td>
            <td>
              <span className={styles.status} data-status={kind}>
                {kind}
              </span>
            </td>
            <td>{id}</td>
            <td>{module}</td>
            <td>
              {detail.length <= foldedLength ? (
                <code>{detail}</code>
              ) : (
                <details>
                  <summary>
                    <code>{detail.slice(0, foldedLength)}…</code>
                  </summary>
                  <code>{detail.slice(foldedLength)}</code>
                </details>
              )}
            </td>
          </tr>
        ))}
      </Table>
    </>
  );
}
