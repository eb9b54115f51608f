import { useModuleContext } from '@mullion/infrastructure/react';
import { useCallback, useState } from 'react';
import { FilterBar } from '../panel/filter-bar.tsx';
import { matches } from '../panel/matches.ts';
import { Table } from '../panel/table.tsx';
import { useSample } from '../panel/use-sample.ts';

export function ServicesView() {
  const { diagnostics } = useModuleContext();
  const provisions = useSample(
    useCallback(() => diagnostics.services(), [diagnostics]),
    250,
  );
  const [filter, setFilter] = useState('');
  return (
    <>
      <FilterBar label="Filter services" value={filter} onChange={setFilter} />
      <Table label="Services" columns={['Id', 'Kind', 'Provider']} empty="No service or collection to show.">
        {provisions
          .filter(({ id, name, kind, module }) => matches(filter, id, name, kind, module))
          .sort((a, b) => a.id.localeCompare(b.id))
          .map(({ id, name, kind, module }, index) => (
            <tr key={index}>
              <th scope="row">
                {id}
                {name && ` (${name})`}
              </th>
              <td>{kind}</td>
              <td>{module}</td>
            </tr>
          ))}
      </Table>
    </>
  );
}
