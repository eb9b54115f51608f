/** @jest-environment node */
import { tryPatiently } from './try-patiently.ts';

const patience = { isPassing: (error) => error === 'busy', limit: 50, longestPause: 16 };

it('STK-15 gives up with the last error when its time is over', async () => {
  const work = jest.fn().mockRejectedValue('busy');
  await expect(tryPatiently(work, patience)).rejects.toBe('busy');
  expect(work.mock.calls.length).toBeGreaterThan(1);
});

it('STK-15 does not try again after an error that will not pass', async () => {
  const work = jest.fn().mockRejectedValue('full');
  await expect(tryPatiently(work, patience)).rejects.toBe('full');
  expect(work).toHaveBeenCalledTimes(1);
});
