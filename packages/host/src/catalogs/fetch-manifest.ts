import type { ModuleEntry } from '@mullion/manifest';
import { credentialsOf } from '../loader/is-allowed.ts';
import type { StoredPage } from '../offline/page/stored-page.ts';

export interface ManifestResponse {
  readonly status: number;
  readonly bytes: Uint8Array;
  /** Where it came from in the end, after any redirect. */
  readonly base: string;
  /** Its server says that it is one user's. */
  readonly isPrivate: boolean;
}

/** Where the page's first lines leave their request for the host to take. */
export type EarlyDocument = Document & {
  mullionManifest?: {
    url: string;
    response: Promise<ManifestResponse>;
    /** Fetches the start-up modules of this list, in place of those that the response will name. */
    preload(modules: readonly ModuleEntry[], base?: string): void;
  };
  /** Only in a page that the service worker gave from its store. */
  mullionStored?: StoredPage;
};

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export async function fetchManifest(
  url: string,
  signal?: AbortSignal,
  get: Fetch = fetch,
): Promise<ManifestResponse> {
  // `no-cache` makes the request conditional, whatever cache headers the server sends.
  const response = await get(url, { cache: 'no-cache', signal, credentials: credentialsOf(url) });
  return {
    status: response.status,
    bytes: new Uint8Array(await response.arrayBuffer()),
    base: response.url || url,
    isPrivate: /private/i.test(response.headers.get('Cache-Control') ?? ''),
  };
}
