/** @import { Customer, Order } from '@mullion/portal' */

const places = [
  'Amber',
  'Birch',
  'Cinder',
  'Dune',
  'Elm',
  'Fjord',
  'Gale',
  'Heron',
  'Islet',
  'Juniper',
  'Kelp',
  'Larch',
];
const trades = ['Boatyard', 'Ferries', 'Marina', 'Sailmakers'];
const cities = ['Bremen', 'Gdańsk', 'Gothenburg', 'Hamburg', 'Kiel', 'Rotterdam', 'Tallinn'];
const products = /** @type {const} */ ([
  ['Anchor chain', 18900],
  ['Bilge pump', 12450],
  ['Deck lantern', 6490],
  ['Fender', 3275],
  ['Life jacket', 8900],
  ['Mooring line', 4150],
]);

/** Made-up products and customers, and their orders over twelve months. They are the same each time. */
export function generateData() {
  let seed = 7;
  const below = (/** @type {number} */ limit) => (seed = (seed * 48271) % 2147483647) % limit;
  /** @type {<T>(list: readonly T[]) => T} */
  const pick = (list) => /** @type {(typeof list)[number]} */ (list[below(list.length)]);

  /** @type {Customer[]} */
  const customers = places
    .flatMap((place) => trades.map((trade) => `${place} ${trade}`))
    .map((name, index) => ({
      id: index + 1,
      name,
      city: pick(cities),
      email: `office@${name.replace(' ', '-').toLowerCase()}.example`,
    }));

  const count = 1200;
  /** @type {Order[]} */
  const orders = Array.from({ length: count }, (_, index) => {
    const { id, name, city } = pick(customers);
    const [product, unitCents] = pick(products);
    // Business grows, so later orders come closer together.
    const day = Math.floor(364 * (index / count) ** 0.8);
    return {
      id: index + 1,
      revision: 1,
      customer: { id, name },
      product,
      unitCents,
      date: new Date(Date.UTC(2025, 0, 1 + day)).toISOString().slice(0, 10),
      quantity: 1 + below(12),
      status: below(20) === 0 ? 'cancelled' : index > count - 40 || below(30) === 0 ? 'open' : 'shipped',
      address: `Pier ${1 + below(40)}, ${city}`,
      note: '',
    };
  });
  return { customers, orders, products: products.map(([name, unitCents]) => ({ name, unitCents })) };
}
