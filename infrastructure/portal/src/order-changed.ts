import type { EventToken } from '@mullion/infrastructure';

export interface OrderChanged {
  readonly id: number;
  /** Set by the shell, which passes the event on between the user's windows. */
  readonly isFromOtherWindow?: boolean;
}

/**
 * An order has changed, or may have, so whoever shows orders asks the API again. Publish it after a failed save too:
 * the answer may have been lost, or someone else was faster.
 */
// Without `defineEvent`, so that a foreign remote bundles nothing of Mullion's.
export const orderChanged: EventToken<OrderChanged> = { id: 'portal/order-changed' };
