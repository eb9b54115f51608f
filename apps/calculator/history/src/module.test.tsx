import { calculated, createCalculation } from '@mullion/calculator';
import { startModule } from '@mullion/testing';
import { screen } from '@testing-library/react';
import { historyModule } from './module.tsx';

it('lists each calculation once, though an upgrade replays them, and works without IndexedDB', async () => {
  const host = await startModule(historyModule);
  host.publish(calculated, createCalculation('1 + 1 = 2', 2n));
  await host.upgrade();
  expect(screen.getAllByRole('listitem').map(({ textContent }) => textContent)).toEqual([
    expect.stringContaining('1 + 1 = 2'),
  ]);
  expect(screen.getByText(/storage cannot be used/)).toBeDefined();
});
