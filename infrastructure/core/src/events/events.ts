import type { Dispose } from '../lifetime/dispose.ts';
import type { EventToken } from './define-event.ts';

export interface SubscribeOptions<T> {
  readonly filter?: (payload: T) => boolean;
  /** `sync` (default) before `publish` returns; `microtask` just after; `idle` when the browser is. */
  readonly delivery?: 'sync' | 'microtask' | 'idle';
}

export interface Events {
  publish(event: EventToken<void>): void;
  publish<T>(event: EventToken<T>, payload: NoInfer<T>): void;
  subscribe<T>(
    event: EventToken<T>,
    subscriber: (payload: T) => unknown,
    options?: SubscribeOptions<T>,
  ): Dispose;
}
