import { createStore } from 'zustand/vanilla';
import { defer, fail } from '../fixtures/create-app.tsx';
import { createCommand } from './create-command.ts';
import { observe } from './observe.ts';

afterEach(() => jest.useRealTimers());

it('CMD-1 hands the very argument to the handler', () => {
  const execute = jest.fn();
  const argument = {};
  createCommand<object>({ execute }).execute(argument);
  expect(execute.mock.calls[0][0]).toBe(argument);
});

it('CMD-2 answers as the predicate does, or true without one', () => {
  const execute = jest.fn();
  const command = createCommand<number>({ execute, canExecute: (n) => n > 0 });
  expect([command.canExecute(1), command.canExecute(0)]).toEqual([true, false]);
  command.execute(0);
  expect(execute).not.toHaveBeenCalled();
  expect(createCommand({ execute }).canExecute()).toBe(true);
});

it('CMD-3 announces to the listeners that are still subscribed', () => {
  const command = createCommand({ execute() {} });
  const heard = [];
  const [, stop] = ['a', 'b', 'c'].map((name) => command.subscribe(() => heard.push(name)));
  stop();
  command.notify();
  expect(heard).toEqual(['a', 'c']);
});

it('CMD-4 announces changes of each observed value, and of no other', () => {
  const store = createStore(() => ({ a: 0, b: 0, other: 0 }));
  const observes = [observe(store, ({ a }) => a), observe(store, ({ b }) => b)];
  const listener = jest.fn();
  createCommand({ execute() {}, observes }).subscribe(listener);
  store.setState({ other: 1 });
  expect(listener).not.toHaveBeenCalled();
  store.setState({ a: 1 });
  store.setState({ b: 1 });
  expect(listener).toHaveBeenCalledTimes(2);
});

it('CMD-5 takes an observed boolean as its predicate', () => {
  const store = createStore(() => ({ ready: false }));
  const command = createCommand({ execute() {}, canExecute: observe(store, ({ ready }) => ready) });
  const answers = [command.canExecute()];
  command.subscribe(() => answers.push(command.canExecute()));
  store.setState({ ready: true });
  expect(answers).toEqual([false, true]);
});

it('CMD-6 starts inactive, and tells of flips only', () => {
  const command = createCommand({ execute() {} });
  const heard = [];
  command.onActiveChange((active) => heard.push([active, command.isActive]));
  expect(command.isActive).toBe(false);
  [false, true, true, false].forEach(command.setActive);
  expect(heard).toEqual([
    [true, true],
    [false, false],
  ]);
});

it.each([
  ['thrown', () => fail()],
  ['rejected', async () => fail()],
])('CMD-7 gives a %s error and the argument to the error handler', async (_, execute) => {
  const onError = jest.fn();
  await createCommand<number>({ execute, onError }).execute(7);
  expect(onError.mock.calls).toEqual([[new Error('broken'), 7]]);
});

it('CMD-8 catches a class with its subclasses, and lets the rest reach the caller', async () => {
  class TooBig extends RangeError {}
  const handle = jest.fn();
  const catches = [{ type: RangeError, handle }];
  const command = createCommand<Error>({
    catches,
    execute(error) {
      throw error;
    },
  });
  command.execute(new RangeError());
  command.execute(new TooBig());
  expect(() => command.execute(new TypeError('other'))).toThrow('other');
  await expect(createCommand({ catches, execute: async () => fail() }).execute()).rejects.toThrow('broken');
  expect(handle).toHaveBeenCalledTimes(2);
});

it("CMD-9 is disabled by a predicate's error that a handler takes", () => {
  const onError = jest.fn();
  expect(createCommand<number>({ execute() {}, canExecute: () => fail(), onError }).canExecute(1)).toBe(
    false,
  );
  expect(onError).toHaveBeenCalledWith(new Error('broken'), 1);
  expect(createCommand({ execute() {}, canExecute: () => fail() }).canExecute).toThrow('broken');
});

it("CMD-10 settles after the handler's promise", async () => {
  const order = [];
  const work = defer();
  const command = createCommand({ execute: () => work.promise.then(() => order.push('handler')) });
  const run = command.execute().then(() => order.push('caller'));
  work.resolve();
  await run;
  expect(order).toEqual(['handler', 'caller']);
});

it.each([
  ['resolves', async () => {}],
  ['rejects', async () => fail()],
])('CMD-11 announces the start and end of a run that %s', async (_, execute) => {
  const command = createCommand({ execute, onError() {} });
  const heard = [];
  command.subscribe(() => heard.push(command.isExecuting));
  await command.execute();
  expect(heard).toEqual([true, false]);
});

it.each([
  [false, 1],
  [true, 2],
])('CMD-12 with parallel %s, two calls start %i', async (parallel, runs) => {
  const execute = jest.fn(async () => {});
  const command = createCommand({ execute, parallel });
  const first = command.execute();
  expect(command.canExecute()).toBe(parallel);
  await Promise.all([first, command.execute()]);
  expect(execute).toHaveBeenCalledTimes(runs);
  expect(command.canExecute()).toBe(true);
});

it('CMD-12 a handler that executes its own command before its first await starts no second run', async () => {
  let runs = 0;
  const command = createCommand({ execute: async () => void (++runs === 1 && command.execute()) });
  await command.execute();
  expect(runs).toBe(1);
  await command.execute();
  expect(runs).toBe(2);
});

it("CMD-13 aborts the handler's signal for the caller, or at the time limit", () => {
  jest.useFakeTimers();
  const signals = [];
  const execute = (_, signal) => new Promise(() => signals.push(signal));
  const command = createCommand({ execute, parallel: true, timeout: 100 });
  const caller = new AbortController();
  command.execute(undefined, { signal: caller.signal });
  command.execute();
  caller.abort('enough');
  command.execute(undefined, { signal: caller.signal });
  jest.advanceTimersByTime(99);
  expect(signals.map(({ reason }) => reason)).toEqual(['enough', undefined, 'enough']);
  jest.advanceTimersByTime(1);
  expect(signals[1].reason.name).toBe('TimeoutError');
});
