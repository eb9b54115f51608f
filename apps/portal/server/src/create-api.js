import { generateData } from './generate-data.js';

/** @import { OrderChanges, User } from '@mullion/portal' */

/** @typedef {[status: number, body: unknown]} Answer */

/** @type {Answer} */
const notFound = [404, { error: 'There is no such thing.' }];
/** @type {Answer} */
const invalid = [422, { error: 'A field is missing or out of range.' }];
/** @type {Answer} */
const conflict = [409, { error: 'The order has changed meanwhile.' }];

const pageSize = 50;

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
      .reverse()
      .sort((a, b) => Number(String(b.id) === search) - Number(String(a.id) === search));
    const last = Math.ceil(found.length / pageSize) - 1;
    const page = Math.max(0, Math.min(Math.floor(Number(query.get('page')) || 0), last));
    const items = found.slice(page * pageSize, (page + 1) * pageSize);
    return { items, total: found.length, page, pageSize };
  }

  /**
   * Replaces every field. Earlier releases of the modules save this way.
   * @type {(index: number, body: Record<string, unknown>) => Answer}
   */
  function replaceOrder(index, body) {
    const [order, changes] = [orders[index], readChanges(body)];
    if (!order) return notFound;
    if (!changes) return invalid;
    if (body.revision !== order.revision) return conflict;
    return [200, (orders[index] = { ...order, ...changes, revision: order.revision + 1 })];
  }

  /**
   * Applies `changes`, unless someone has given a field of `seen` another value than the one that is wanted.
   * @type {(index: number, body: Record<string, unknown>) => Answer}
   */
  function changeOrder(index, body) {
    const order = orders[index];
    if (!order) return notFound;
    if (!(body.changes instanceof Object && body.seen instanceof Object)) return invalid;
    const [now, wanted] = [new Map(Object.entries(order)), new Map(Object.entries(body.changes))];
    if (Object.entries(body.seen).some(([name, seen]) => ![seen, wanted.get(name)].includes(now.get(name))))
      return conflict;
    if ([...wanted].every(([name, value]) => now.get(name) === value)) return [200, order];
    return replaceOrder(index, { ...order, ...body.changes, revision: order.revision });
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
        return replaceOrder(index, body);
      case 'PATCH /api/orders/:id':
        return changeOrder(index, body);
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
