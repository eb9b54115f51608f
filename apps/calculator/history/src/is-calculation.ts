import type { Calculation } from '@mullion/calculator';

export function isCalculation(item: unknown): item is Calculation {
  const { id, time, formula, total, decimal = total } = (item ?? {}) as Partial<Calculation>;
  return (
    [id, time, formula, total, decimal].every((field) => typeof field === 'string') &&
    !Number.isNaN(Date.parse(time ?? ''))
  );
}
