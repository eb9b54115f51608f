import { defineWords } from '@mullion/portal';

export const useWords = defineWords('customers', {
  en: {
    customers: 'Customers',
    all: 'All customers',
    orders: 'Orders',
    contact: 'Contact',
    order: 'Order {{id}}',
    city: 'City',
    email: 'Email',
    loading: 'Loading…',
    noOrders: 'There are no orders yet.',
    missing: 'There is no such customer.',
    failed: 'That could not be loaded.',
    retry: 'Retry',
  },
  de: {
    customers: 'Kunden',
    all: 'Alle Kunden',
    orders: 'Aufträge',
    contact: 'Kontakt',
    order: 'Auftrag {{id}}',
    city: 'Stadt',
    email: 'E-Mail',
    loading: 'Wird geladen…',
    noOrders: 'Es gibt noch keine Aufträge.',
    missing: 'Diesen Kunden gibt es nicht.',
    failed: 'Das konnte nicht geladen werden.',
    retry: 'Erneut versuchen',
  },
});
