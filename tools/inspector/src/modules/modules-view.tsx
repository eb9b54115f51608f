import type { ModuleInfo } from '@mullion/infrastructure';
import { useModuleContext } from '@mullion/infrastructure/react';
import { useState } from 'react';
import { FilterBar } from '../panel/filter-bar.tsx';
import { matches } from '../panel/matches.ts';
import styles from '../panel/panel.module.css';
import { Table } from '../panel/table.tsx';
import { measureSize } from './measure-size.ts';
import { useModules } from './use-modules.ts';
import { useResources } from './use-resources.ts';

const columns = ['Module', 'State', 'Version', 'Loads', 'Size', 'Load time', 'Actions'];
const methods = { Unload: 'unload', Load: 'load', Retry: 'retry', Update: 'update' } as const;
const mainActions = { ready: 'Unload', loading: 'Unload', unloaded: 'Load', failed: 'Retry' } as const;

export function ModulesView({ unload }: { readonly unload: (name: string) => Promise<void> }) {
  const { modules } = useModuleContext();
  const list = useModules();
  const resources = useResources();
  const [filter, setFilter] = useState('');
  const [refusal, setRefusal] = useState<{ name: string; message: string }>();

  function describeSize({ name, url, state }: ModuleInfo) {
    if (!url) return state === 'ready' ? 'bundled' : '–';
    const neighbours = list.flatMap((other) => (other.name === name ? [] : (other.url ?? [])));
    const bytes = measureSize(url, [location.href, ...neighbours], resources);
    if (bytes === undefined) return state === 'ready' ? 'unknown' : '–';
    return `${(bytes / 1000).toFixed(1)} kB`;
  }

  function button(action: keyof typeof methods, name: string) {
    function run() {
      setRefusal(undefined);
      const done = action === 'Unload' ? unload(name) : modules[methods[action]](name);
      done.catch((error: unknown) =>
        setRefusal({ name, message: error instanceof Error ? error.message : String(error) }),
      );
    }
    return (
      <button type="button" aria-label={`${action} ${name}`} onClick={run}>
        {action}
      </button>
    );
  }

  const count = (state: ModuleInfo['state']) => list.filter((module) => module.state === state).length;
  const waitingCount = list.filter(({ waiting }) => waiting).length;
  return (
    <>
      <FilterBar label="Filter modules" value={filter} onChange={setFilter}>
        <span role="status">
          {count('ready')} of {list.length} ready{count('failed') > 0 && `, ${count('failed')} failed`}
          {waitingCount > 0 && `, ${waitingCount} waiting`}
        </span>
      </FilterBar>
      <Table label="Modules" columns={columns} empty="No module matches.">
        {list
          .filter(({ name, state, version, load }) => matches(filter, name, state, version, load))
          .map((module) => {
            const { name, state, error, loadTime, waiting } = module;
            const problem =
              error?.message ?? (refusal?.name === name && state !== 'ready' && refusal.message);
            return (
              <tr key={name}>
                <th scope="row" title={module.url}>
                  {name}
                  {problem && <p className={styles.error}>{problem}</p>}
                  {waiting && <p className={styles.waiting}>{waiting.message}</p>}
                </th>
                <td>
                  <span className={styles.status} data-status={state}>
                    {state}
                  </span>
                </td>
                <td>{module.version ?? '–'}</td>
                <td className={styles.muted}>{module.load}</td>
                <td>{describeSize(module)}</td>
                <td>{loadTime === undefined ? '–' : `${Math.round(loadTime)} ms`}</td>
                <td>
                  {/* One element for all three actions, so that it keeps the focus as the state changes. */}
                  {button(mainActions[state], name)}
                  {state === 'ready' && error && button('Retry', name)}
                  {waiting && waiting.reason !== 'reload' && button('Update', name)}
                </td>
              </tr>
            );
          })}
      </Table>
    </>
  );
}
