import { createApi } from './create-api.js';

function setUp() {
  const answer = createApi();
  const call = (method: string, path: string, body = {}) => {
    const [status, json] = answer(
      { id: 'clerk', role: 'clerk' },
      method,
      new URL(`http://portal/api/${path}`),
      body,
    );
    return { status, json };
  };
  const get = (path: string) => call('GET', path).json;
  const patch = (changes: unknown, seen: unknown) => call('PATCH', 'orders/7', { changes, seen }).status;
  return { call, get, patch };
}

it('keeps both of two changes to different fields', () => {
  const { get, patch } = setUp();
  const { quantity, note } = get('orders/7');
  expect([patch({ quantity: 99 }, { quantity }), patch({ note: 'Ring' }, { note })]).toEqual([200, 200]);
  expect(get('orders/7')).toMatchObject({ quantity: 99, note: 'Ring' });
});

it('refuses a change that goes by a value which someone has replaced', () => {
  const { get, patch } = setUp();
  const { quantity } = get('orders/7');
  patch({ quantity: 99 }, { quantity });
  expect([patch({ quantity: 98 }, { quantity }), patch({ note: 'Ring' }, { quantity })]).toEqual([409, 409]);
  expect(get('orders/7')).toMatchObject({ quantity: 99, note: '' });
});

it('takes the same change twice as one', () => {
  const { get, patch } = setUp();
  expect([1, 2].map(() => patch({ note: 'Ring' }, { note: '' }))).toEqual([200, 200]);
  expect(get('orders/7').revision).toBe(2);
});

it('refuses a change that is out of range or has no shape', () => {
  const { patch } = setUp();
  expect([patch({ quantity: 0 }, {}), patch('note', {}), patch({}, undefined)]).toEqual([422, 422, 422]);
});

it('still takes a whole order from an earlier release, if it has the latest revision', () => {
  const { call, get, patch } = setUp();
  const stale = get('orders/7');
  patch({ note: 'Ring' }, {});
  expect(call('PUT', 'orders/7', stale).status).toBe(409);
  expect(call('PUT', 'orders/7', { ...get('orders/7'), quantity: 99 }).json.quantity).toBe(99);
});

it('puts the order whose number is searched for first, and the newest next', () => {
  const { items } = setUp().get('orders?search=7');
  expect(items.slice(0, 3).map(({ id }) => id)).toEqual([7, 1197, 1187]);
});

it.each([
  ['999', 23],
  ['Infinity', 23],
  ['-1', 0],
  ['1.5', 1],
  ['x', 0],
])('answers page %s with page %i', (asked, page) => {
  const list = setUp().get(`orders?page=${asked}`);
  expect([list.page, list.items.length, list.items[0].id]).toEqual([page, 50, 1200 - 50 * page]);
});
