import { createCommand } from '../commands/create-command.ts';
import { createApp, fail, nextTask, page, withCode } from '../fixtures/create-app.tsx';

const token = { id: 'test/thing' };

/** A staged module that registers one of everything, and a way to see what of it is in force. */
function setUp() {
  const app = createApp();
  const region = app.mount('all');
  const module = app.stage('module');
  const { events, services, commands } = app.shell;
  let heard;
  let running = false;
  module.events.subscribe(token, () => (heard = true));
  module.regions.add('Main', page('a'));
  module.services.provide(token, () => 1);
  module.services.contribute(token, 1);
  module.commands.register(token, createCommand({ execute() {} }));
  module.effect(() => {
    running = true;
    return () => (running = false);
  });
  function inForce() {
    heard = false;
    events.publish(token);
    const items = services.collection(token).getState();
    const shown = region.views();
    const facts = [heard, running, services.has(token), commands.get(token).canExecute()];
    return [...facts, items.length === 1, shown.length === 1].filter(Boolean).length;
  }
  return { ...app, region, module, inForce };
}

it('holds everything back until the commit, and releases it on disposal', () => {
  const { module, inForce } = setUp();
  expect(inForce()).toBe(0);
  module.commit();
  expect(inForce()).toBe(6);
  module.scope.dispose();
  expect([inForce(), module.signal.aborted]).toEqual([0, true]);
});

it('can be withdrawn and applied again', () => {
  const { module, inForce } = setUp();
  module.commit();
  module.scope.withdraw();
  expect(inForce()).toBe(0);
  module.commit();
  expect(inForce()).toBe(6);
});

it('applies nothing if one registration is refused', () => {
  const { module, inForce } = setUp();
  module.regions.add('Main', page('a'));
  expect(() => module.commit()).toThrow(withCode('VIEW_ALREADY_ADDED'));
  expect(inForce()).toBe(0);
});

it("takes its previous release's place without a collision or a gap", () => {
  const { module, stage, region, shell } = setUp();
  module.commit();
  const next = stage('module');
  next.regions.add('Main', page('a', { title: 'New' }));
  next.services.provide(token, () => 2);
  const seen = [];
  region.subscribe(() => seen.push(region.views().map(({ title }) => title)));
  next.commit(module);
  expect([seen, shell.services.get(token)]).toEqual([[['New']], 2]);
});

it.each([
  ['commit', ['event', 'command', 'write']],
  ['drop', []],
])("on a %s, what can't be undone comes to %j", (end, expected) => {
  const { shell, stage } = createApp();
  const done = [];
  shell.events.subscribe(token, () => done.push('event'));
  shell.commands.register(token, createCommand({ execute: () => done.push('command') }));
  const module = stage('module');
  module.events.publish(token);
  module.commands.get(token).execute();
  module.whenLive(() => done.push('write'));
  expect(done).toEqual([]);
  if (end === 'commit') module.commit();
  else module.scope.dispose();
  expect(done).toEqual(expected);
});

it('F-13 disposes newest first, once, past disposers that fail', async () => {
  const { start, reports } = createApp();
  const module = start('module');
  const order = [];
  module.onDispose(() => order.push('first'));
  module.onDispose(async () => fail('rejected'));
  module.effect(() => () => fail('thrown'));
  module.onDispose(() => order.push('last'));
  module.scope.dispose();
  module.scope.dispose();
  await nextTask();
  expect(order).toEqual(['last', 'first']);
  expect(reports).toMatchObject(
    ['thrown', 'rejected'].map((message) => ({ module: 'module', phase: 'dispose', message })),
  );
});

it('starts nothing after its end, and runs a late disposer at once', () => {
  const module = createApp().start('module');
  const [effect, disposer] = [jest.fn(), jest.fn()];
  module.scope.dispose();
  module.effect(effect);
  module.onDispose(disposer);
  expect([effect.mock.calls.length, disposer.mock.calls.length]).toEqual([0, 1]);
});
