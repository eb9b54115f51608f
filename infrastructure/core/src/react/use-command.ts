import { useContext, useSyncExternalStore } from 'react';
import type { Command } from '../commands/command.ts';
import { PlacementContext } from './placement.ts';

export interface CommandBinding {
  readonly canExecute: boolean;
  readonly isExecuting: boolean;
  /** What the command throws is reported against the view's module. */
  execute(): void;
}

/** Follows a command, for one argument if it takes one. */
export function useCommand(command: Command): CommandBinding;
export function useCommand<A>(command: Command<A>, argument: A): CommandBinding;
export function useCommand<A>(command: Command<A>, argument?: A): CommandBinding {
  const placement = useContext(PlacementContext);
  const run = () => command.execute(argument as A);
  return {
    canExecute: useSyncExternalStore(command.subscribe, () => command.canExecute(argument as A)),
    isExecuting: useSyncExternalStore(command.subscribe, () => command.isExecuting),
    execute() {
      if (!placement) return void run();
      const { scope, holds } = placement;
      scope.guard('command', () => holds.during(scope.owner.name, run()));
    },
  };
}
