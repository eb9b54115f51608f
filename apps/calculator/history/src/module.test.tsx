import { calculated, createCalculation, mathRegion } from '@mullion/calculator';
import { startModule } from '@mullion/testing';
import { act, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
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

it('offers to send a result only while there is a Scientific tab', async () => {
  const host = await startModule(historyModule);
  host.publish(calculated, { ...createCalculation('1/-8 = -0,125', 0n), decimal: '-0.125' });
  const findButton = () => screen.queryByRole('button', { name: 'Send to Scientific' });
  expect(findButton()).toBeNull();

  const received = [];
  act(() => {
    host.context.regions.add(mathRegion, {
      id: 'scientific',
      order: 50,
      view: () => null,
      onNavigatedTo: ({ parameters }) => received.push(parameters.get('handOver')),
    });
  });
  await userEvent.click(findButton());
  expect(received).toEqual([{ expression: '(-0.125)' }]);
});
