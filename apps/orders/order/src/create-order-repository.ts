import { defineService } from '@mullion/infrastructure';
import type { Order } from './order.ts';

interface OrderRepository {
  listPending(): readonly Order[];
}

export const orderRepositoryService = defineService<OrderRepository>('orders/repository');

export function createOrderRepository(): OrderRepository {
  const now = new Date();
  // toISOString alone gives the date in Greenwich, which may be yesterday or tomorrow here.
  const deliveryDate = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  return {
    listPending: () =>
      [1, 2, 3].map((number) => ({
        name: `Order ${number}`,
        deliveryDate,
        quantity: '',
        price: '',
        shipping: '0',
      })),
  };
}
