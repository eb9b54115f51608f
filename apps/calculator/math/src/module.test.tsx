import { calculated, calculationService, clearAllCommand, sumRequested } from '@mullion/calculator';
import { startModule } from '@mullion/testing';
import { cleanup, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { mathModule } from './module.tsx';

const field = (name) => screen.getByRole('textbox', { name });

it('announces a calculation, made with whichever service the application provides', async () => {
  const product = { symbol: '×', calculate: (one, two) => one * two };
  const host = await startModule(mathModule, {
    services: (services) => services.provide(calculationService, () => product, { name: 'add' }),
  });
  await userEvent.type(field('Integer One'), '6');
  await userEvent.type(field('Integer Two'), '7{Enter}');
  expect(host.published(calculated)).toMatchObject([{ formula: '6 × 7 = 42', total: '42' }]);
});

it('adds what another module asks it to, but only integers', async () => {
  const host = await startModule(mathModule);
  host.publish(sumRequested, { one: '2', two: 'three' });
  host.publish(sumRequested, { one: '2', two: '3' });
  await waitFor(() => expect(host.published(calculated)).toMatchObject([{ formula: '2 + 3 = 5' }]));
});

it('keeps its entries through an upgrade, and clears them on Clear All', async () => {
  const host = await startModule(mathModule);
  await userEvent.type(field('Integer One'), '12');
  await host.upgrade();
  expect(field('Integer One').value).toBe('12');
  // Just after a swap, what the user has typed wins over code, unless they ask for the change.
  const clearAll = host.context.commands.get(clearAllCommand);
  render(<button onClick={() => clearAll.execute()}>Clear All</button>);
  await userEvent.click(screen.getByRole('button', { name: 'Clear All' }));
  cleanup();
  expect(field('Integer One').value).toBe('');
});
