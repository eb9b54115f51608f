import { renderHook } from '@testing-library/react';
import type { Fields } from './fields.ts';
import { useConflicts } from './use-conflicts.ts';

const order: Fields = { quantity: '2', status: 'open', address: 'Pier 1', note: '' };

it.each([
  ['an edit alone', [['Mine', '']], []],
  ['a field that has yet to follow', [['', 'Theirs']], []],
  ['the same value from both', [['Same', 'Same']], []],
  [
    'an edit of what the field has followed',
    [
      ['Theirs', 'Theirs'],
      ['Mine', 'Theirs'],
    ],
    [],
  ],
  [
    'two values',
    [
      ['Mine', ''],
      ['Mine', 'Theirs'],
    ],
    ['note'],
  ],
])('judges %s', (_, steps, conflicts) => {
  const { result, rerender } = renderHook(
    ([typed, saved]) =>
      useConflicts({ ...order, note: typed }, { ...order, note: saved }, { note: typed !== '' }),
    { initialProps: ['', ''] },
  );
  for (const step of steps) rerender(step);
  expect(result.current).toEqual(conflicts);
});
