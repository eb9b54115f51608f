import { Table } from '../panel/table.tsx';
import { useSample } from '../panel/use-sample.ts';
import { findRegions } from './find-regions.ts';

const readRows = () =>
  findRegions().map(({ name, owner, views }) => ({
    name,
    owner,
    views: views.map((view) => `${view.name} (${view.owner})`).join(', '),
  }));

export function RegionsView() {
  return (
    <Table
      label="Regions"
      columns={['Region', 'Owner', 'Rendered views, and their modules']}
      empty="The page has no regions."
    >
      {useSample(readRows, 250).map(({ name, owner, views }, index) => (
        <tr key={index}>
          <th scope="row">{name}</th>
          <td>{owner}</td>
          <td>{views || '–'}</td>
        </tr>
      ))}
    </Table>
  );
}
