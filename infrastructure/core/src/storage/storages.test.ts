/** @jest-environment node */
import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { createStore } from 'zustand/vanilla';
import { firstReads } from '../state/first-reads.ts';
import { inIndexedDb, inLocalStorage, whenLoaded } from '../storage.ts';
import { createDatabaseBackend } from './create-database-backend.ts';
import { fillText } from '../modules/fill-text.ts';
import { createLocalBackend } from './create-local-backend.ts';

// jsdom has no structuredClone for the database, and Node has no localStorage.
const texts = new Map();
globalThis.localStorage = {
  getItem: (key) => texts.get(key) ?? null,
  setItem: (key, text) => texts.set(key, text),
};

class Money {
  cents = 5;
  format() {
    return `${this.cents} cents`;
  }
}

/** Shows kinds, holes aside, and is blind to which of Jest's realms made an object. */
function show(value) {
  if (Object(value) !== value) return value;
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Date]') return [tag, Number(value)];
  if (value[Symbol.iterator]) return [tag, Array.from(value, show)];
  return [
    tag,
    Object.keys(value)
      .sort()
      .map((key) => [key, show(value[key])]),
  ];
}

let count = 0;
let name;
const useNewRecord = () => (name = `record-${count++}`);
beforeEach(() => void useNewRecord());

describe.each([
  ['localStorage', inLocalStorage, createLocalBackend],
  ['IndexedDB', inIndexedDb, createDatabaseBackend],
])('in %s', (place, storage, createBackend) => {
  const isLocal = place === 'localStorage';

  /** Puts a record if one is given. Transactions take turns, so this also waits for the store's. */
  async function access(replacement?) {
    let found;
    await createBackend(name).update((record) => {
      found = record;
      return replacement;
    });
    return found;
  }
  const settle = async () => {
    await access();
    await access();
    return access();
  };

  /** Opens the store as a fresh page would. */
  async function visit(initial, { validate, memory = new Map(), ...options } = {}) {
    const store = createStore(() => initial);
    const [reports, notices] = [[], new Set()];
    const context = {
      name: 'notes',
      effect() {},
      onDispose() {},
      whenLive: (run) => run(),
      log: (report) => reports.push(report),
      notify: (template, _, values) => {
        const text = fillText(template, values);
        notices.add(text);
        return () => notices.delete(text);
      },
    };
    storage({ validate })({ name, store, options: { version: 1, initial, ...options }, context, memory });
    await whenLoaded(store);
    await settle();
    return {
      store,
      reports,
      notices,
      get: store.getState,
      set: (change) => {
        store.setState(change);
        return settle();
      },
    };
  }

  it('F-46 gives back any data, whatever the initial value', async () => {
    const key = fc.constantFrom('a', 'id', '$', 'value', '__proto__', 'constructor', 'toJSON');
    const value = fc.oneof(
      fc.constantFrom(NaN, Infinity, -Infinity, -0, null, undefined, new Date(NaN), BigInt64Array.of(-1n)),
      fc.constantFrom(
        { $: 'Undefined' },
        [{ $: 'Date', value: 0 }, undefined],
        Uint8Array.of(1, 2).subarray(1),
      ),
      fc.anything({
        key,
        maxDepth: 3,
        withBigInt: true,
        withDate: true,
        withMap: true,
        withSet: true,
        withTypedArray: true,
        withNullPrototype: true,
      }),
    );
    await fc.assert(
      fc.asyncProperty(fc.dictionary(key, value), fc.dictionary(key, value), async (initial, change) => {
        useNewRecord();
        const page = await visit(initial);
        const state = { ...initial, ...change };
        page.store.setState(state, true);
        await settle();
        expect(page.get()).toBe(state);
        const next = await visit(initial);
        expect(show(next.get())).toEqual(show(state));
        expect([...page.reports, ...next.reports]).toEqual([]);
      }),
      { seed: 46, numRuns: 300 },
    );
  });

  it('writes format 2 only for a record that needs it', async () => {
    const { set } = await visit({ text: '', any: null });
    const any = { $: 'Undefined' };
    expect(await set({ any })).toEqual({ formatVersion: 1, version: 1, state: { text: '', any } });
    expect((await set({ any: new Date(0) })).formatVersion).toBe(isLocal ? 2 : 1);
    expect((await set({ any, text: null })).formatVersion).toBe(2);
    expect((await set({ text: 'a' })).formatVersion).toBe(1);
  });

  const cycle = { list: [] };
  cycle.list.push(cycle);
  it.each([
    ['a function', () => {}, 'good'],
    ['a symbol', Symbol(), 'good'],
    ['a cycle', cycle, 'good'],
    ['a promise', Promise.resolve(), 'good'],
    ['a symbol among data', { kept: [1, Symbol()] }, { kept: [1, null] }],
    ...(isLocal ? [['a Blob', new Blob(['a']), 'good']] : []),
  ])('F-46 reports %s once, and saves the other fields', async (_, odd, comesBack) => {
    const initial = { text: '', odd: null };
    const { get, set, reports, notices } = await visit(initial);
    for (const change of [{ odd: 'good' }, { odd, text: 'my' }, { text: 'my notes' }]) await set(change);
    expect(get().odd).toBe(odd);
    expect(reports).toMatchObject([
      { level: 'warning', code: 'STATE_FIELD_NOT_SAVED', message: expect.stringContaining("'odd'") },
    ]);
    expect([...notices]).toEqual([expect.stringContaining("'odd'")]);
    expect((await visit(initial)).get()).toEqual({ text: 'my notes', odd: comesBack });
    await set({ odd: 'good again' });
    expect(notices.size).toBe(0);
  });

  it('F-46 stores an instance as plain data, and keeps it in memory while another tab writes', async () => {
    const initial = { text: '', size: 0, prices: [] };
    const [here, price] = [await visit(initial), new Money()];
    await here.set({ prices: [price] });
    const there = await visit(initial);
    await there.set({ size: 1, prices: [...there.get().prices, 7] });
    const { state } = await here.set({ text: 'a' });
    expect(state).toEqual({ text: 'a', size: 1, prices: [{ cents: 5 }, 7] });
    expect(here.get().prices[0]).toBe(price);
    expect([here.reports, here.notices.size]).toMatchObject([[{ code: 'STATE_FIELD_SIMPLIFIED' }], 0]);
  });

  it(isLocal ? 'stores what toJSON gives' : 'stores a Blob, and keeps the same one in memory', async () => {
    const { get, set } = await visit({ text: '', odd: null });
    const odd = isLocal ? { toJSON: () => 'short' } : new Blob(['short']);
    await set({ odd });
    const { state } = await set({ text: 'a' });
    expect(isLocal ? state.odd : await state.odd.text()).toBe('short');
    expect(get().odd).toBe(odd);
  });

  it('silently leaves out the functions of initial, and has them after a reload', async () => {
    const initial = { clear() {}, form: { text: '', reset() {} } };
    const { set, reports } = await visit(initial);
    expect(await access()).toBeUndefined();
    const form = { ...initial.form, text: 'a' };
    expect(await set({ form })).toEqual({ formatVersion: 1, version: 1, state: { form: { text: 'a' } } });
    expect([(await visit(initial)).get(), reports]).toEqual([{ ...initial, form }, []]);
  });

  it('F-46 holds back only the fields that validate refuses, until they pass', async () => {
    const initial = { from: 0, to: 0, size: 1, title: 'a', text: '' };
    const validate = ({ from, to, size, title }) => from === to && size > 0 && title.length > 0;
    const { get, set, reports } = await visit(initial, { validate });
    await set({ size: 2 });
    const change = { from: 5, to: 5, size: -1, title: null, text: 'kept' };
    expect((await set(change)).state).toEqual({ ...change, size: 2, title: 'a' });
    expect(reports.map(({ message }) => /'(.*)'/.exec(message)[1])).toEqual(['size', 'title']);

    await (await visit(initial, { validate })).set({ size: 3 });
    await set({ title: 'b' });
    expect(get()).toEqual({ ...change, title: 'b' });
    expect((await set({ size: 4 })).state).toEqual({ ...change, size: 4, title: 'b' });
  });

  it('F-46 never writes a record that validate refuses, even if it refuses the initial state', async () => {
    const fields = fc.record({ a: fc.nat(3), b: fc.nat(3), c: fc.nat(3) }, { requiredKeys: [] });
    const validate = ({ a, b, c }) => a < b && c !== 2;
    await fc.assert(
      fc.asyncProperty(fc.array(fields, { maxLength: 5 }), async (changes) => {
        useNewRecord();
        const { get, set } = await visit({ a: 0, b: 0, c: 0 }, { validate });
        for (const change of changes) {
          const record = await set(change);
          const stored = { a: 0, b: 0, c: 0, ...record?.state };
          expect(!record || validate(stored)).toBe(true);
          if (validate(get())) expect(stored).toEqual(get());
        }
      }),
      { seed: 46 },
    );
  });

  it('migrates a field of another kind under its new name', async () => {
    await (await visit({ text: '' })).set({ text: null });
    const { get } = await visit({ title: '' }, { version: 2, migrate: ({ text }) => ({ title: text }) });
    expect(get()).toEqual({ title: null });
  });

  it.each([
    [undefined, { formatVersion: 1, version: 1, state: { text: 'a' } }],
    ['STATE_TOO_NEW', { formatVersion: 1, version: 2, state: {} }],
    ['STATE_UNREADABLE', { formatVersion: 2, version: 1, state: { text: 7 }, otherKinds: ['other'] }],
  ])('ends its first read with %s', async (code, record) => {
    await access(record);
    const { store } = await visit({ text: '' });
    expect((await firstReads.get(store))?.code).toBe(code);
  });

  if (isLocal)
    it.each([
      ['STATE_UNREADABLE', 2, 1],
      ['STATE_TOO_NEW', 2, 2],
      ['STATE_TOO_NEW', 3, 1],
    ])(
      'F-19 leaves an unknown tag alone as %s (format %i, version %i)',
      async (code, formatVersion, version) => {
        const text = JSON.stringify({ formatVersion, version, state: { a: { $: 'Function', value: '' } } });
        localStorage.setItem(name, text);
        const { set, reports } = await visit({ a: null });
        await set({ a: 1 });
        expect([localStorage.getItem(name), reports]).toMatchObject([text, [{ code }]]);
      },
    );
});
