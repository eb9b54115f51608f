import type { Dispose } from '../lifetime/dispose.ts';
import type { Command } from './command.ts';
import type { CommandToken } from './define-command.ts';

/** The application's global commands. */
export interface Commands {
  get<A>(token: CommandToken<A>): Command<A>;
  /** Makes `member` part of a global command. Its errors are reported against this module. */
  register<A>(token: CommandToken<A>, member: Command<A>): Dispose;
}
