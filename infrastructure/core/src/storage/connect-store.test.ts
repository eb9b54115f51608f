import { createApp, fail, nextTask } from '../fixtures/create-app.tsx';
import { inLocalStorage } from '../storage.ts';

const name = 'mullion:test:notes:draft';
const stored = () => JSON.parse(localStorage.getItem(name));
const record = (version, state) => JSON.stringify({ formatVersion: 1, version, state });
const open = (module, options) =>
  module.state('draft', {
    version: 2,
    initial: { text: '', size: 1 },
    storage: inLocalStorage(),
    ...options,
  });

beforeEach(() => localStorage.clear());

it('writes nothing until the module is committed, nor while nothing has changed', async () => {
  open(createApp().start('notes'));
  const module = createApp().stage('notes');
  open(module).setState({ text: 'Hello' });
  await nextTask();
  expect(stored()).toBeNull();
  module.commit();
  await nextTask();
  expect(stored()).toEqual({ formatVersion: 1, version: 2, state: { text: 'Hello', size: 1 } });
});

it('migrates older state, and leaves the record alone until something changes', async () => {
  localStorage.setItem(name, record(1, { words: ['a', 'b'] }));
  const store = open(createApp().start('notes'), {
    migrate: ({ words }, from) => ({ text: words.join(' '), size: from }),
  });
  expect(store.getState()).toEqual({ text: 'a b', size: 1 });
  await nextTask();
  expect(stored().version).toBe(1);
  store.setState({ size: 3 });
  await nextTask();
  expect(stored()).toMatchObject({ version: 2, state: { text: 'a b', size: 3 } });
});

it("joins another tab's change with its own", async () => {
  const [here, there] = [open(createApp().start('notes')), open(createApp().start('notes'))];
  here.setState({ text: 'Here' });
  there.setState({ size: 9 });
  await nextTask();
  dispatchEvent(new StorageEvent('storage', { key: name }));
  await nextTask();
  expect([here.getState(), there.getState(), stored().state]).toEqual(
    Array(3).fill({ text: 'Here', size: 9 }),
  );
});

it('saves through the next release what the last one could not', async () => {
  const app = createApp();
  const first = app.start('notes');
  const full = jest.spyOn(Storage.prototype, 'setItem').mockImplementation(() => fail());
  open(first).setState({ text: 'Unsaved' });
  await nextTask();
  full.mockRestore();
  localStorage.setItem(name, record(2, { text: '', size: 5 }));

  const second = app.stage('notes');
  open(second);
  second.commit(first);
  await nextTask();
  expect(stored().state).toEqual({ text: 'Unsaved', size: 5 });
});

it.each([
  ['is no JSON', '{"ver', {}, 'STATE_UNREADABLE'],
  ['is no record', 'null', {}, 'STATE_UNREADABLE'],
  ['has the wrong shape', record(2, { text: 7 }), {}, 'STATE_UNREADABLE'],
  [
    'fails validation',
    record(2, { size: -1 }),
    { storage: inLocalStorage({ validate: ({ size }) => size > 0 }) },
    'STATE_UNREADABLE',
  ],
  ['has no migration', record(1, {}), {}, 'STATE_UNREADABLE'],
  ['breaks its migration', record(1, {}), { migrate: () => fail() }, 'STATE_UNREADABLE'],
  ['is from a newer release', record(3, { text: 'New' }), { migrate: () => fail() }, 'STATE_TOO_NEW'],
])('F-19 works on without touching state that %s', async (_, text, options, code) => {
  localStorage.setItem(name, text);
  const app = createApp();
  const store = open(app.start('notes'), options);
  store.setState({ text: 'Mine' });
  await nextTask();
  expect([store.getState(), localStorage.getItem(name)]).toEqual([{ text: 'Mine', size: 1 }, text]);
  expect(app.reports).toMatchObject([{ module: 'notes', phase: 'state', code }]);
});
