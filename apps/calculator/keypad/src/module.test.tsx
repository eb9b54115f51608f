import { calculated, mathRegion, operationCollection } from '@mullion/calculator';
import { startModule } from '@mullion/testing';
import { act, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { keypadModule } from './module.tsx';

it('gives a button to an operation that it has never heard of, and announces the result', async () => {
  const power = { symbol: '^', name: 'Power', calculate: (a, b) => a ** b };
  const host = await startModule(keypadModule, {
    services: (services) => services.contribute(operationCollection, power),
  });
  for (const name of ['2', 'Power', '8', '=']) await userEvent.click(screen.getByRole('button', { name }));
  expect(host.published(calculated)).toMatchObject([{ formula: '2 ^ 8 = 256' }]);
});

it('hands over to Scientific in a browser whose language Intl rejects', async () => {
  const language = jest.spyOn(navigator, 'language', 'get').mockReturnValue('en-US@posix');
  const host = await startModule(keypadModule);
  const received = [];
  act(() => {
    host.context.regions.add(mathRegion, {
      id: 'scientific',
      order: 50,
      view: () => null,
      onNavigatedTo: ({ parameters }) => received.push(parameters.get('handOver')),
    });
  });
  for (const name of ['2', 'Continue in Scientific'])
    await userEvent.click(screen.getByRole('button', { name }));
  language.mockRestore();
  expect(received).toEqual([{ expression: '2' }]);
});
