import { createApp, defer, fail, withCode } from '../fixtures/create-app.tsx';
import { createCommand } from './create-command.ts';
import { createCompositeCommand } from './create-composite-command.ts';
import { defineCommand } from './define-command.ts';

function setUp(options?) {
  const composite = createCompositeCommand<unknown>(options);
  const ran = [];
  const announced = jest.fn();
  composite.subscribe(announced);
  function join(name, enabled = true, action = (argument): unknown => argument) {
    const command = createCommand({
      canExecute: () => enabled,
      execute: (argument) => {
        ran.push(name);
        return action(argument);
      },
    });
    return Object.assign(command, { leave: composite.register(command) });
  }
  return { composite, ran, announced, join };
}

it('CMP-1 runs the members of the moment, in order, with one argument', () => {
  const { composite, ran, join } = setUp();
  const seen = [];
  join('a', true, (argument) => [seen.push(argument), join('late'), b.leave()]);
  const b = join('b', true, (argument) => seen.push(argument));
  composite.execute(7);
  expect(ran).toEqual(['a', 'b']);
  expect(seen).toEqual([7, 7]);
});

it('CMP-2 needs every member by default', () => {
  const { composite, ran, join } = setUp();
  join('a');
  expect(composite.canExecute(0)).toBe(true);
  join('b', false);
  composite.execute(0);
  expect([composite.canExecute(0), ran]).toEqual([false, []]);
});

it("CMP-3 needs one member under 'any', and runs the enabled ones", () => {
  const { composite, ran, join } = setUp({ voting: 'any' });
  join('a', false);
  expect(composite.canExecute(0)).toBe(false);
  join('b');
  composite.execute(0);
  expect([composite.canExecute(0), ran]).toEqual([true, ['b']]);
});

it.each(['all', 'any'])("CMP-4 is disabled under '%s' when no member counts", (voting) => {
  const { composite, join } = setUp({ voting, activeAware: true });
  expect(composite.canExecute(0)).toBe(false);
  join('inactive');
  expect(composite.canExecute(0)).toBe(false);
});

it('CMP-5 announces when a member joins, announces or leaves', () => {
  const { announced, join } = setUp();
  const member = join('a');
  expect(announced).toHaveBeenCalledTimes(1);
  member.notify();
  expect(announced).toHaveBeenCalledTimes(2);
  member.leave();
  expect(announced).toHaveBeenCalledTimes(3);
});

it('CMP-6 forgets a member that has left', () => {
  const { composite, ran, announced, join } = setUp();
  const gone = [join('veto', false), join('gone')];
  join('stays');
  gone.forEach((member) => member.leave());
  announced.mockClear();
  gone.forEach((member) => [member.notify(), member.leave()]);
  composite.execute(0);
  expect(ran).toEqual(['stays']);
  expect(announced).not.toHaveBeenCalled();
});

it('CMP-7 refuses a member twice, and itself at any depth', () => {
  const { composite, join } = setUp();
  const member = join('a');
  const outer = createCompositeCommand<unknown>();
  outer.register(composite);
  expect(() => composite.register(member)).toThrow(withCode('COMMAND_ALREADY_REGISTERED'));
  expect(() => composite.register(composite)).toThrow(withCode('COMMAND_CONTAINS_ITSELF'));
  expect(() => composite.register(outer)).toThrow(withCode('COMMAND_CONTAINS_ITSELF'));
});

it('CMP-7 holds for global commands too', () => {
  const { commands } = createApp().shell;
  const [a, b] = [defineCommand('a'), defineCommand('b')];
  commands.register(a, commands.get(b));
  expect(() => commands.register(a, commands.get(b))).toThrow(withCode('COMMAND_ALREADY_REGISTERED'));
  expect(() => commands.register(a, commands.get(a))).toThrow(withCode('COMMAND_CONTAINS_ITSELF'));
  expect(() => commands.register(b, commands.get(a))).toThrow(withCode('COMMAND_CONTAINS_ITSELF'));
});

it("CMP-8 passes a member's error to the caller, once the others have run", async () => {
  const { composite, ran, join } = setUp();
  const thrower = join('a', true, () => fail());
  join('b');
  expect(() => composite.execute(0)).toThrow('broken');
  expect(ran).toEqual(['a', 'b']);
  thrower.leave();
  join('c', true, async () => fail('later'));
  await expect(composite.execute(0)).rejects.toThrow('later');
});

it('CMP-9 counts inactive members by default', () => {
  const { composite, ran, join } = setUp();
  join('active').setActive(true);
  join('inactive');
  composite.execute(0);
  expect(ran).toEqual(['active', 'inactive']);
  join('veto', false);
  expect(composite.canExecute(0)).toBe(false);
});

it('CMP-10 leaves inactive members out of vote and run if active-aware', () => {
  const { composite, ran, join } = setUp({ activeAware: true });
  join('active').setActive(true);
  join('inactive');
  join('veto', false);
  composite.execute(0);
  expect(ran).toEqual(['active']);
});

it.each([
  [true, 1],
  [false, 0],
])('CMP-11 with activeAware %s, a flip is announced %i times', (activeAware, times) => {
  const { announced, join } = setUp({ activeAware });
  const member = join('a');
  announced.mockClear();
  member.setActive(true);
  expect(announced).toHaveBeenCalledTimes(times);
});

it("F-13 reports a global command's failing members against their modules", async () => {
  const { shell, start, reports } = createApp();
  const execute = jest.fn();
  start('throws').commands.register({ id: 'save' }, createCommand({ execute: () => fail() }));
  start('rejects').commands.register({ id: 'save' }, createCommand({ execute: async () => fail() }));
  start('works').commands.register({ id: 'save' }, createCommand({ execute }));
  await shell.commands.get({ id: 'save' }).execute();
  expect(execute).toHaveBeenCalledTimes(1);
  expect(reports).toMatchObject([{ module: 'throws', phase: 'command' }, { module: 'rejects' }]);
});

it("holds a module's upgrade while its member runs", async () => {
  const { shell, start, runtime } = createApp();
  const work = defer();
  start('slow').commands.register({ id: 'save' }, createCommand({ execute: () => work.promise }));
  const run = shell.commands.get({ id: 'save' }).execute();
  expect(runtime.holds.has('slow')).toBe(true);
  work.resolve();
  await run;
  expect(runtime.holds.has('slow')).toBe(false);
});
