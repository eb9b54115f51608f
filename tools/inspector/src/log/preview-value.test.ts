import { previewLength, previewValue } from './preview-value.ts';

it('shows what JSON cannot, without running a getter or using up an iterator', () => {
  const iterator = [1].values();
  const value = {
    map: new Map([[1n, undefined]]),
    error: new Error('no'),
    iterator,
    get trap() {
      throw new Error('read');
    },
  };
  expect(previewValue(value)).toBe(
    '{map: Map[[1n, undefined]], error: Error: no, iterator: Array Iterator, trap: [getter]}',
  );
  expect([...iterator]).toEqual([1]);
});

it('cuts a huge value short, and survives one that cannot be read', () => {
  for (const huge of ['x'.repeat(1e6), new Array(1e9), new Uint8Array(1e6)]) {
    expect(previewValue(huge)).toHaveLength(previewLength + 1);
  }
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(previewValue(proxy)).toBe('[unreadable]');
});
