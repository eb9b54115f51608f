export interface User {
  readonly id: string;
  readonly role: 'clerk' | 'manager';
}

export type OrderStatus = 'open' | 'shipped' | 'cancelled';

export interface OrderChanges {
  readonly quantity: number;
  readonly status: OrderStatus;
  readonly address: string;
  readonly note: string;
}

export interface Order extends OrderChanges {
  readonly id: number;
  /** Rises with each save, so that nobody overwrites a change that they have not seen. */
  readonly revision: number;
  readonly customer: Pick<Customer, 'id' | 'name'>;
  readonly product: string;
  /** As YYYY-MM-DD. */
  readonly date: string;
  readonly unitCents: number;
}

export interface Customer {
  readonly id: number;
  readonly name: string;
  readonly city: string;
  readonly email: string;
}

export interface Product {
  readonly name: string;
  readonly unitCents: number;
}

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly total: number;
  /** Counted from 0. It is the last page if a later one was asked for. */
  readonly page: number;
  readonly pageSize: number;
}

export interface MonthlyRevenue {
  /** As YYYY-MM. */
  readonly month: string;
  readonly cents: number;
}
