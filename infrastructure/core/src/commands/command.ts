import type { Dispose } from '../lifetime/dispose.ts';

/** An action that knows whether it can run. */
export interface Command<A = void> {
  /** Does nothing while the command is disabled. Returns a promise if the handler does. */
  execute(argument: A, options?: { readonly signal?: AbortSignal }): void | Promise<void>;
  canExecute(argument: A): boolean;
  readonly isExecuting: boolean;
  /** Whether an active-aware composite counts it. */
  readonly isActive: boolean;
  setActive(active: boolean): void;
  /** Hears when `canExecute` or `isExecuting` may have changed. */
  subscribe(listener: () => void): Dispose;
  onActiveChange(listener: (active: boolean) => void): Dispose;
  /** Announces a change that the command could not observe itself. */
  notify(): void;
}
