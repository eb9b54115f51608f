import type { OrderChanges } from '@mullion/portal';

/** An order as its form holds it. */
export type Fields = Omit<OrderChanges, 'quantity'> & { readonly quantity: string };
export type FieldName = keyof Fields;

export const fieldNames = ['quantity', 'status', 'address', 'note'] as const satisfies FieldName[];

export const toFields = ({ quantity, status, address, note }: OrderChanges): Fields => ({
  quantity: String(quantity),
  status,
  address,
  note,
});

export const listDifferences = (a: Fields, b: Fields) => fieldNames.filter((name) => a[name] !== b[name]);

export const pick = <Values extends object>(values: Values, names: readonly (keyof Values)[]) =>
  Object.fromEntries(names.map((name) => [name, values[name]])) as Partial<Values>;
