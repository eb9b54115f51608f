import { ApiError, request } from './request.ts';
import { signingOut } from './signing-out.ts';
import type { Order, OrderChanges } from './types.ts';

/** After `unconfirmed` the order may be saved or not. After the others it is not. */
export type SaveFailure = 'conflict' | 'refused' | 'unconfirmed';

export function explainSaveFailure(error: unknown): SaveFailure {
  if (!(error instanceof ApiError) || error.status === 0 || error.status >= 500) return 'unconfirmed';
  return error.status === 409 ? 'conflict' : 'refused';
}

/**
 * Changes some fields of an order, and leaves the others alone. Sending the same save twice does no harm.
 * @param seen the values that the user went by. If someone else has changed one of them, the API answers 409.
 */
export async function saveOrder(
  id: number,
  changes: Partial<OrderChanges>,
  seen: Partial<OrderChanges>,
): Promise<Order> {
  const path = `orders/${id}`;
  // The end of the page or of the session could cut the save off, with nobody left to say so.
  const saving = new AbortController();
  for (const type of [signingOut, 'beforeunload'])
    addEventListener(type, (event) => event.preventDefault(), { signal: saving.signal });
  try {
    return await request<Order>(path, 'PATCH', { changes, seen });
  } catch (error) {
    if (explainSaveFailure(error) !== 'unconfirmed') throw error;
    // Perhaps only the answer was lost. The order itself tells.
    const order = await request<Order>(path).catch(() => undefined);
    const names = Object.keys(changes) as (keyof OrderChanges)[];
    if (order && names.every((name) => order[name] === changes[name])) return order;
    throw error;
  } finally {
    saving.abort();
  }
}
