import { createApp, nextTask, withCode } from '../fixtures/create-app.tsx';
import { defineCollection, defineService } from './define-service.ts';

const clock = defineService<unknown>('test/clock');
const tools = defineCollection<string>('test/tools');

it.each([
  [undefined, ['a1', 'a1', 'a1'], []],
  ['module', ['a1', 'a1', 'b2'], ['a1']],
  ['transient', ['a1', 'a2', 'b3'], ['a2', 'a1']],
])('makes and disposes instances for the lifetime %s', (lifetime, instances, endWithConsumer) => {
  const { start } = createApp();
  const [provider, a, b] = [start('provider'), start('a'), start('b')];
  const disposed = [];
  let count = 0;
  provider.services.provide(clock, (_, consumer) => consumer + ++count, {
    lifetime,
    dispose: (instance) => disposed.push(instance),
  });
  expect(count).toBe(0);
  expect([a, a, b].map(({ services }) => services.get({ ...clock }))).toEqual(instances);
  expect([...a.scope.owner.uses]).toEqual(['provider']);
  a.scope.dispose();
  expect(disposed).toEqual(endWithConsumer);
  provider.scope.dispose();
  expect(disposed.toSorted()).toEqual([...new Set(instances)]);
});

it('keeps named registrations apart from the default, and lists them when one is missing', () => {
  const { services } = createApp().shell;
  services.provide(clock, () => 'default');
  services.provide(clock, () => 'utc', { name: 'utc' });
  expect([services.get(clock), services.get(clock, 'utc')]).toEqual(['default', 'utc']);
  expect(() => services.get(clock, 'mars')).toThrow(/named 'mars'.*names are 'utc'/);
});

it('refuses a second provider, naming the first', () => {
  const { start } = createApp();
  start('first').services.provide(clock, () => 1);
  expect(() => start('second').services.provide(clock, () => 2)).toThrow("from module 'first'");
});

it('prints the path of a cycle, and works afterwards', () => {
  const { services } = createApp().shell;
  services.provide({ id: 'a' }, (inner) => inner.get({ id: 'b' }));
  const end = services.provide({ id: 'b' }, (inner) => inner.get({ id: 'a' }));
  expect(() => services.get({ id: 'a' })).toThrow("'a' → 'b' → 'a'");
  end();
  services.provide({ id: 'b' }, () => 1);
  expect(services.get({ id: 'a' })).toBe(1);
});

it("shows a staged release's services to itself and its peers, in place of the running one's", () => {
  const { start, stage, shell } = createApp();
  start('provider').services.provide(clock, () => 'old', { name: 'old' });
  const [next, peer] = [stage('provider'), stage('peer')];
  next.services.provide(clock, () => 'new', { name: 'new' });
  peer.scope.owner.peers = [next.scope.owner];
  expect([next, peer, shell].map(({ services }) => services.names(clock))).toEqual([
    ['new'],
    ['new'],
    ['old'],
  ]);
  expect(peer.services.get(clock, 'new')).toBe('new');
  expect(() => peer.services.get(clock, 'old')).toThrow(withCode('SERVICE_NOT_FOUND'));
});

it('lists a collection in catalog order, and tells watchers of each change', () => {
  const { start, shell } = createApp();
  const [first, second] = [start('first'), start('second')];
  const seen = [];
  shell.services.collection(tools).subscribe((items) => seen.push(items.join()));
  second.services.contribute(tools, 'saw');
  first.services.contribute(tools, 'axe');
  second.scope.dispose();
  expect(seen).toEqual(['saw', 'axe,saw', 'axe']);
});

it('tells a staged watcher at its commit what it missed', () => {
  const { stage, shell } = createApp();
  const watcher = stage('watcher');
  const listener = jest.fn();
  watcher.services.collection(tools).subscribe(listener);
  shell.services.contribute(tools, 'saw');
  expect(listener).not.toHaveBeenCalled();
  watcher.commit();
  expect(listener.mock.calls).toEqual([[['saw'], []]]);
});

it('asks the host for providers, unless told not to', async () => {
  const { shell, providersAsked } = createApp();
  shell.services.collection({ id: 'quiet' }, { load: false });
  shell.services.collection(tools);
  await nextTask();
  await expect(shell.services.load(clock)).rejects.toThrow(withCode('SERVICE_NOT_FOUND'));
  expect(providersAsked).toEqual([tools.id, clock.id]);
});
