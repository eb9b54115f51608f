import { MullionError } from '../errors/mullion-error.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import { isPromise } from '../lifetime/is-promise.ts';
import type { Command } from './command.ts';
import { createCommand } from './create-command.ts';

export interface CompositeOptions {
  /** Whether `all` (default) or `any` of the counted members must be enabled. */
  readonly voting?: 'all' | 'any';
  /** Counts active members only. */
  readonly activeAware?: boolean;
}

export interface CompositeCommand<A = void> extends Command<A> {
  register(member: Command<A>): Dispose;
  /** Whether the command is a member, directly or through a nested composite. */
  includes(command: Command<A>): boolean;
}

export function createCompositeCommand<A = void>(options: CompositeOptions = {}): CompositeCommand<A> {
  const members = new Set<Command<A>>();
  const counted = () => [...members].filter((member) => !options.activeAware || member.isActive);
  const includes = (outer: Command<A>, inner: Command<A>) =>
    outer === inner ||
    // A module gets a global command as an object that inherits from it.
    Object.prototype.isPrototypeOf.call(inner, outer) ||
    ((outer as Partial<CompositeCommand<A>>).includes?.(inner) ?? false);

  const command = createCommand<A>({
    // Each member decides for itself whether it can run again while it is running.
    parallel: true,
    canExecute(argument) {
      const votes = counted().map((member) => member.canExecute(argument));
      return votes.includes(true) && (options.voting === 'any' || !votes.includes(false));
    },
    execute: (argument, signal) =>
      runAll(
        counted()
          .filter((member) => member.canExecute(argument))
          .map((member) => () => member.execute(argument, { signal })),
      ),
  });

  return Object.assign(command, {
    includes: (other: Command<A>) => [...members].some((member) => includes(member, other)),
    register(member: Command<A>) {
      if (members.has(member)) {
        throw new MullionError('COMMAND_ALREADY_REGISTERED', 'A command joins a composite only once.');
      }
      if (includes(member, command)) {
        throw new MullionError('COMMAND_CONTAINS_ITSELF', 'A composite command cannot be its own member.');
      }
      const subscriptions = [member.subscribe(command.notify)];
      if (options.activeAware) subscriptions.push(member.onActiveChange(command.notify));
      members.add(member);
      command.notify();
      return () => {
        if (subscriptions.length === 0) return;
        for (const unsubscribe of subscriptions.splice(0)) unsubscribe();
        members.delete(member);
        command.notify();
      };
    },
  });
}

/** Starts every run, even after one has failed, and then passes the first error on. */
function runAll(runs: (() => unknown)[]): void | Promise<void> {
  const errors: unknown[] = [];
  const pending: Promise<unknown>[] = [];
  for (const run of runs) {
    try {
      const result = run();
      if (isPromise(result)) pending.push(result.catch((error) => errors.push(error)));
    } catch (error) {
      errors.push(error);
    }
  }
  const finish = () => {
    if (errors.length > 0) throw errors[0];
  };
  return pending.length > 0 ? Promise.all(pending).then(finish) : finish();
}
