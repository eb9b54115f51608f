import { createSender } from './create-sender.ts';

test('HLT-3 of two tabs that have the same to say at once, one says it', async () => {
  jest.useFakeTimers();
  const held = new Set();
  async function request(name, _options, callback) {
    const isFree = !held.has(name);
    held.add(name);
    await Promise.resolve();
    await callback(isFree ? {} : null);
  }
  const fetch = jest.fn(async () => ({ status: 204 }));
  // Neither tab has seen the other's write yet.
  const self = { localStorage: { getItem: () => null, setItem() {} } };
  for (const [name, value] of Object.entries({
    fetch,
    self,
    structuredClone: (value) => value,
    navigator: { locks: { request } },
  }))
    Object.defineProperty(globalThis, name, { value, configurable: true });

  const onFree = jest.fn();
  const openTab = () => createSender('https://site.test/health', (report) => report, onFree);
  for (const send of [openTab(), openTab()])
    void send([{ module: 'a', version: '1', step: '', kind: 'ran' }]);
  await jest.runAllTimersAsync();
  expect(fetch).toHaveBeenCalledTimes(1);
  expect(onFree).toHaveBeenCalledTimes(2);
});
