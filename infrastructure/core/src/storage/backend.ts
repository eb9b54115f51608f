import type { Dispose } from '../lifetime/dispose.ts';

/** A place for one record. A backend that can answer at once does, so the first render has the state. */
export interface Backend {
  /** Reads the record, and in the same step replaces it with what `change` returns, if that is anything. */
  update(change: (record: unknown) => object | undefined): void | Promise<void>;
  /** Moves the record to another name, where nothing touches it again. */
  setAside(name: string): void | Promise<void>;
  /** Hears when another browser tab has written. */
  watch(listener: () => void): Dispose;
}
