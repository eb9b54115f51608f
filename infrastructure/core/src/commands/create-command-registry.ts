import type { Emitter } from '../lifetime/create-emitter.ts';
import type { Holds } from '../lifetime/create-holds.ts';
import { isPromise } from '../lifetime/is-promise.ts';
import { listen } from '../lifetime/listen.ts';
import type { Activity } from '../modules/diagnostics.ts';
import type { Scope } from '../modules/hosted.ts';
import type { Command } from './command.ts';
import type { Commands } from './commands.ts';
import { createCompositeCommand, type CompositeCommand } from './create-composite-command.ts';
import type { CommandToken } from './define-command.ts';

export function createCommandRegistry(holds: Holds, activity: Emitter<Activity>) {
  const composites = new Map<string, CompositeCommand<never>>();

  function compositeFor<A>(token: CommandToken<A>): CompositeCommand<A> {
    if (!composites.has(token.id)) composites.set(token.id, createCompositeCommand(token));
    return composites.get(token.id) as CompositeCommand<A>;
  }

  /** One member's error must reach neither the other members' modules nor the caller's view. */
  function contain<A>(scope: Scope, member: Command<A>): Command<A> {
    const fail = (error: unknown) => scope.report('command', error);
    return override(member, {
      canExecute(argument) {
        try {
          return member.canExecute(argument);
        } catch (error) {
          fail(error);
          return false;
        }
      },
      execute(argument, options) {
        try {
          const result = holds.during(scope.owner.name, member.execute(argument, options));
          if (isPromise(result)) return result.catch(fail);
        } catch (error) {
          fail(error);
        }
      },
    });
  }

  return function bind(scope: Scope): Commands {
    const contained = new WeakMap<object, Command<never>>();
    const bound = new Map<string, Command<never>>();

    function get<A>(token: CommandToken<A>): Command<A> {
      const composite = compositeFor(token);
      return override(composite, {
        subscribe: listen<void>(scope, 'command', composite.subscribe),
        execute(argument, options) {
          if (!scope.isLive()) return scope.whenLive(() => void get(token).execute(argument, options));
          activity.emit({ kind: 'command', id: token.id, module: scope.owner.name, payload: argument });
          return composite.execute(argument, options);
        },
      });
    }

    return {
      get<A>(token: CommandToken<A>) {
        // The same object each time, so that a view can ask for it while rendering.
        if (!bound.has(token.id)) bound.set(token.id, get(token));
        return bound.get(token.id) as Command<A>;
      },
      register<A>(token: CommandToken<A>, member: Command<A>) {
        if (!contained.has(member)) contained.set(member, contain(scope, member));
        return scope.own(() => compositeFor(token).register(contained.get(member) as Command<A>));
      },
    };
  };
}

/** Delegates through the prototype, as spreading would freeze the command's getters. */
function override<A>(command: Command<A>, methods: Partial<Command<A>>): Command<A> {
  return Object.assign(Object.create(command) as Command<A>, methods);
}
