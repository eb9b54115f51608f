import { useStore } from 'zustand';
import type { ContractsViewModel } from './create-contracts-view-model.ts';

export function ContractsView({ model }: { model: ContractsViewModel }) {
  const { contracts } = useStore(model.store);
  const { checked } = useStore(model.showExpired);
  const shown = contracts.filter(({ expired }) => checked || !expired);

  return (
    <table>
      <caption>
        Showing {shown.length} of {contracts.length}. Expired ones are {checked ? 'included' : 'hidden'}.
      </caption>
      <thead>
        <tr>
          <th>Subject</th>
          <th>Status</th>
        </tr>
      </thead>
      <tbody>
        {shown.map(({ subject, expired }) => (
          <tr key={subject}>
            <td>{subject}</td>
            <td>{expired ? 'Expired' : 'Active'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
