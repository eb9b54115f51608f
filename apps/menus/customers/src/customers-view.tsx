import { useStore } from 'zustand';
import type { CustomersViewModel } from './create-customers-view-model.ts';
import { customers } from './customers.ts';

export function CustomersView({ model, sector }: { model: CustomersViewModel; sector?: string }) {
  const { added } = useStore(model.store);
  const shown = [...customers, ...added].filter((customer) => !sector || customer.sector === sector);

  return (
    <table>
      <thead>
        <tr>
          <th>Customer</th>
          <th>Sector</th>
        </tr>
      </thead>
      <tbody>
        {shown.map((customer, index) => (
          <tr key={index}>
            <td>{customer.name}</td>
            <td>{customer.sector}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
