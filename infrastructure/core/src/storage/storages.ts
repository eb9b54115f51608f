import type { StateStorage } from '../modules/module-context.ts';
import { connectStore } from './connect-store.ts';
import { createDatabaseBackend } from './create-database-backend.ts';
import { createLocalBackend } from './create-local-backend.ts';
import type { StorageOptions } from './read-record.ts';

/** For a little data, which the store then has from the start. */
export function inLocalStorage<T extends object>(options: StorageOptions<T> = {}): StateStorage<T> {
  return connectStore(createLocalBackend, options);
}

/** For larger state, or state that several browser tabs change at once. `whenLoaded` tells when it has arrived. */
export function inIndexedDb<T extends object>(options: StorageOptions<T> = {}): StateStorage<T> {
  return connectStore(createDatabaseBackend, options);
}
