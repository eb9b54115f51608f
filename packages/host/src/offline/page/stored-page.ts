import type { WriteHold } from '@mullion/infrastructure/hosting';
import type { StoreApi } from 'zustand/vanilla';
import type { CatalogContent } from '../../catalogs/catalog.ts';
import type { Candidate } from '../../catalogs/plan.ts';
import type { Registry } from '../../modules/create-registry.ts';

export interface JoiningHost {
  readonly registry: Registry;
  refresh(): Promise<unknown>;
  offerReload(): void;
  /** Whether its shell is on screen. */
  isShown(): boolean;
}

/** What a page that comes from the service worker's store offers its hosts. */
export interface StoredPage {
  /** The manifest of the last visit, unless the server has answered already. */
  recall(url: string, recordKey: string): CatalogContent | undefined;
  /** A host calls this once it has read its catalogs, before it runs any module. */
  join(host: JoiningHost): void;
  /** For a release that the manifest has yet to confirm. */
  holdWrites(release: Candidate, store: StoreApi<object>): WriteHold | undefined;
}
