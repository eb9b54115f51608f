import type { CompositeOptions } from './create-composite-command.ts';

declare const argumentType: unique symbol;

/** Names a global composite command. */
export interface CommandToken<A = void> extends CompositeOptions {
  /** Match on this: each remote may bundle its own copy of the token object. */
  readonly id: string;
  /** Never set; carries the argument's type. */
  readonly [argumentType]?: A;
}

/* @__NO_SIDE_EFFECTS__ */
export function defineCommand<A = void>(id: string, options?: CompositeOptions): CommandToken<A> {
  return { id, ...options };
}
