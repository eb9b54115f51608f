import { generateData } from './generate-data.js';

/** @import { OrderChanges, User } from '@mullion/portal' */

/** @typedef {[status: number, body: unknown]} Answer */

/** @type {Answer} */
const notFound = [404, { error: 'There is no such thing.' }];

/**
 * @param {Record<string, unknown>} body
 * @returns {OrderChanges | undefined}
 */
function readChanges({ quantity, status, address, note }) {
  const isCount =
    typeof quantity === 'number' && Number.isInteger(quantity) && quantity >= 1 && quantity <= 999;
  const isStatus = status === 'open' || status === 'shipped' || status === 'cancelled';
  if (!isCount || !isStatus || typeof address !== 'string' || !address.trim() || typeof note !== 'string')
    return;
  return { quantity, status, address, note };
}

/** The API for a signed-in user. Its data lives in memory. */
export function createApi() {
  const { customers, orders, products } = generateData();

  /** @param {URLSearchParams} query */
  function listOrders(query) {
    const [search, customer] = [query.get('search')?.trim().toLowerCase() ?? '', query.get('customer')];
    const found = orders
      .filter((order) => order.status === (query.get('status') ?? order.status))
      .filter((order) => !customer || String(order.customer.id) === customer)
      .filter((order) => `${order.id} ${order.customer.name} ${order.product}`.toLowerCase().includes(search))
      .reverse();
    const start = Math.max(0, Number(query.get('page')) || 0) * 50;
    return { items: found.slice(start, start + 50), total: found.length };
  }

  /** @type {(index: number, body: Record<string, unknown>) => Answer} */
  function saveOrder(index, body) {
    const [order, changes] = [orders[index], readChanges(body)];
    if (!order) return notFound;
    if (!changes) return [422, { error: 'A field is missing or out of range.' }];
    if (body.revision !== order.revision) return [409, { error: 'The order has changed meanwhile.' }];
    return [200, (orders[index] = { ...order, ...changes, revision: order.revision + 1 })];
  }

  function sumByMonth() {
    const sums = new Map();
    for (const { date, status, quantity, unitCents } of orders)
      if (status !== 'cancelled')
        sums.set(date.slice(0, 7), (sums.get(date.slice(0, 7)) ?? 0) + quantity * unitCents);
    return [...sums].map(([month, cents]) => ({ month, cents }));
  }

  /** @type {(user: User, method: string, url: URL, body: Record<string, unknown>) => Answer} */
  return function answer(user, method, { pathname, searchParams }, body) {
    const index = Number(/\d+$/.exec(pathname)?.[0]) - 1;
    switch (`${method} ${pathname.replace(/\/\d+$/, '/:id')}`) {
      case 'GET /api/orders':
        return [200, listOrders(searchParams)];
      case 'GET /api/orders/:id':
        return orders[index] ? [200, orders[index]] : notFound;
      case 'PUT /api/orders/:id':
        return saveOrder(index, body);
      case 'GET /api/customers':
        return [200, customers];
      case 'GET /api/customers/:id':
        return customers[index] ? [200, customers[index]] : notFound;
      case 'GET /api/products':
        return [200, products];
      case 'GET /api/revenue':
        // This is the access control. Leaving the module out of a clerk's manifest is none.
        return user.role === 'manager'
          ? [200, sumByMonth()]
          : [403, { error: 'Only a manager may see this.' }];
      default:
        return notFound;
    }
  };
}
