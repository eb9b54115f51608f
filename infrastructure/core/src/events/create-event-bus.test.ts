import { createApp, fail, nextTask, page } from '../fixtures/create-app.tsx';
import { defineEvent } from './define-event.ts';

const told = defineEvent<unknown>('test/told');
const deliveries = ['sync', 'microtask', 'idle'] as const;

function setUp() {
  const app = createApp();
  const heard = [];
  return { ...app, events: app.shell.events, heard, hear: (payload) => void heard.push(payload) };
}

it('EVT-1 gives copies of a token one channel, and other ids their own', () => {
  const { start, events, heard, hear } = setUp();
  start('other').events.subscribe(defineEvent('test/told'), hear);
  events.publish(told, 1);
  events.publish(defineEvent<number>('test/else'), 2);
  expect(heard).toEqual([1]);
});

it('EVT-2 hands the same payload, or none, to subscribers in order', () => {
  const { events, heard, hear } = setUp();
  const payload = {};
  for (const name of ['a', 'b']) events.subscribe(told, (got) => hear([name, got === payload || got]));
  events.publish(told, payload);
  events.publish(defineEvent('test/told'));
  expect(heard).toEqual([
    ['a', true],
    ['b', true],
    ['a', undefined],
    ['b', undefined],
  ]);
});

it('EVT-3 applies a filter', () => {
  const { events, heard, hear } = setUp();
  events.subscribe(told, hear, { filter: (payload) => payload !== 2 });
  for (const payload of [1, 2, 3]) events.publish(told, payload);
  expect(heard).toEqual([1, 3]);
});

it('EVT-4 EVT-5 EVT-6 delivers at once, in a microtask or in a later task', async () => {
  const { events, heard, hear } = setUp();
  for (const delivery of deliveries) events.subscribe(told, () => hear(delivery), { delivery });
  events.subscribe(told, () => hear('default'));
  events.publish(told, 1);
  expect(heard.splice(0)).toEqual(['sync', 'default']);
  await Promise.resolve();
  expect(heard.splice(0)).toEqual(['microtask']);
  await nextTask();
  expect(heard).toEqual(['idle']);
});

it('EVT-6 waits for the idle callback where the browser has one', async () => {
  const { events, heard, hear } = setUp();
  const request = (globalThis.requestIdleCallback = jest.fn());
  events.subscribe(told, hear, { delivery: 'idle' });
  events.publish(told, 1);
  delete globalThis.requestIdleCallback;
  await nextTask();
  expect(heard).toEqual([]);
  request.mock.calls[0][0]();
  expect(heard).toEqual([1]);
});

it.each(deliveries)("EVT-7 ends a '%s' subscription, with what is on its way", async (delivery) => {
  const { events, heard, hear } = setUp();
  const end = events.subscribe(told, hear, { delivery });
  events.publish(told, 1);
  end();
  events.publish(told, 2);
  await nextTask();
  expect(heard).toEqual(delivery === 'sync' ? [1] : []);
});

it('EVT-8 ignores a second ending, even where one function subscribed twice', () => {
  const { events, heard, hear } = setUp();
  const end = events.subscribe(told, hear);
  events.subscribe(told, hear);
  end();
  end();
  events.publish(told, 1);
  expect(heard).toEqual([1]);
});

it('EVT-9 ends a subscription with its view or module', () => {
  const { start, mount, events, heard, hear } = setUp();
  const region = mount();
  const module = start('module');
  module.events.subscribe(told, (n) => hear(`module ${n}`));
  const create = (context) => {
    context.events.subscribe(told, (n) => hear(`view ${n}`));
    return page('a');
  };
  module.regions.add('Main', { id: 'a', create });
  events.publish(told, 1);
  region.remove('a');
  events.publish(told, 2);
  module.scope.dispose();
  events.publish(told, 3);
  expect(heard).toEqual(['module 1', 'view 1', 'module 2']);
});

it('EVT-10 calls a subscriber added during a publish from the next one on', () => {
  const { events, heard, hear } = setUp();
  events.subscribe(told, (n) => n === 1 && events.subscribe(told, hear));
  events.publish(told, 1);
  events.publish(told, 2);
  expect(heard).toEqual([2]);
});

it('EVT-11 skips a subscriber removed during the publish', () => {
  const { events, heard, hear } = setUp();
  events.subscribe(told, () => end());
  const end = events.subscribe(told, () => hear('removed'));
  events.subscribe(told, () => hear('last'));
  events.publish(told, 1);
  expect(heard).toEqual(['last']);
});

it('EVT-12 reports a failing subscriber or filter against its module, and goes on', async () => {
  const { start, reports, events, heard, hear } = setUp();
  start('throws').events.subscribe(told, () => fail());
  start('filters').events.subscribe(told, hear, { filter: () => fail() });
  start('rejects').events.subscribe(told, async () => fail());
  events.subscribe(told, hear);
  events.publish(told, 1);
  await nextTask();
  expect(heard).toEqual([1]);
  expect(reports).toMatchObject(
    ['throws', 'filters', 'rejects'].map((module) => ({ module, phase: 'event', message: 'broken' })),
  );
});

it.each([
  [true, [3, 4]],
  [2, [2, 3, 4]],
  [9, [1, 2, 3, 4]],
])('EVT-13 with retain %s, a late subscriber hears %j', (retain, expected) => {
  const { events, heard, hear } = setUp();
  const event = defineEvent<number>('test/kept', { retain });
  for (const n of [1, 2, 3]) events.publish(event, n);
  events.subscribe(event, hear);
  events.publish(event, 4);
  expect(heard).toEqual(expected);
});

it('EVT-13 replays to a staged module at its commit, once and before newer payloads', () => {
  const { stage, events, heard, hear } = setUp();
  const event = defineEvent<number>('test/kept', { retain: 5 });
  const late = stage('late');
  events.publish(event, 1);
  late.events.publish(event, 3);
  late.events.subscribe(event, hear);
  events.publish(event, 2);
  expect(heard).toEqual([]);
  late.commit();
  expect(heard).toEqual([1, 2, 3]);
});

it('EVT-14 replays nothing by default', () => {
  const { events, heard, hear } = setUp();
  events.publish(told, 1);
  events.subscribe(told, hear);
  expect(heard).toEqual([]);
});

it('neither delivers nor retains a payload that fails the schema, and blames the publisher', () => {
  const { start, reports, events, heard, hear } = setUp();
  const validate = (value) => (typeof value === 'number' ? {} : { issues: [{ message: 'not a number' }] });
  const event = defineEvent<unknown>('test/counted', { retain: 5, schema: { '~standard': { validate } } });
  events.subscribe(event, hear);
  start('good').events.publish(event, 1);
  start('bad').events.publish(event, 'one');
  events.subscribe(event, hear);
  expect(heard).toEqual([1, 1]);
  expect(reports).toMatchObject([{ module: 'bad', code: 'EVENT_PAYLOAD_INVALID' }]);
  expect(reports[0].message).toMatch(/'test\/counted'.*not a number/);
});

it('refuses an asynchronous schema', () => {
  const { reports, events } = setUp();
  events.publish(defineEvent('test/slow', { schema: { '~standard': { validate: async () => ({}) } } }));
  expect(reports[0].message).toContain('must be synchronous');
});
