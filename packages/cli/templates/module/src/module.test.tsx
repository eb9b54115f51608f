import { startModule } from '@mullion/testing';
import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { counterModule } from './module.tsx';

it('counts in its own tab, and keeps the count through an upgrade', async () => {
  const host = await startModule(counterModule);
  await userEvent.click(screen.getByRole('tab', { name: 'project-name' }));
  await userEvent.click(screen.getByRole('button', { name: 'Add one' }));
  expect(screen.getByText(/Count/).textContent).toBe('Count: 1');

  await host.upgrade();
  expect(screen.getByText(/Count/).textContent).toBe('Count: 1');
});
