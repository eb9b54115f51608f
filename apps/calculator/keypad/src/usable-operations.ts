import type { Operation } from '@mullion/calculator';

export function isOperation(item: unknown): item is Operation {
  const { symbol, name, keys = [], calculate } = (item ?? {}) as Partial<Operation>;
  const isText = (text: unknown) => typeof text === 'string' && text.trim() !== '';
  return isText(symbol) && isText(name) && Array.isArray(keys) && typeof calculate === 'function';
}

/** Leaves out what could not be a key, and all but the first of each name. */
export function usableOperations(items: readonly unknown[]): Operation[] {
  return items
    .filter(isOperation)
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
}
