import type { Dispose } from './dispose.ts';

export interface Emitter<T = void> {
  subscribe(listener: (value: T) => void): Dispose;
  emit(value: T): void;
  hasListeners(): boolean;
}

export function createEmitter<T = void>(): Emitter<T> {
  const entries = new Set<{ listener: (value: T) => void }>();
  return {
    subscribe(listener) {
      const entry = { listener };
      entries.add(entry);
      return () => void entries.delete(entry);
    },
    emit(value) {
      for (const entry of [...entries]) {
        try {
          if (entries.has(entry)) entry.listener(value);
        } catch (error) {
          // Raised as an uncaught error, so that it is seen and yet stops no other listener.
          (globalThis.reportError ?? console.error)(error);
        }
      }
    },
    hasListeners: () => entries.size > 0,
  };
}
