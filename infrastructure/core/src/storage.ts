export { whenLoaded } from './storage/connect-store.ts';
export type { StorageOptions } from './storage/read-record.ts';
export { inIndexedDb, inLocalStorage } from './storage/storages.ts';
