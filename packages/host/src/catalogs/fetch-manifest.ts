export interface ManifestResponse {
  readonly bytes: Uint8Array;
  /** Where it came from in the end, after any redirect. */
  readonly base: string;
}

/** Where the page's first lines leave their request for the host to take. */
export type EarlyDocument = Document & {
  mullionManifest?: { url: string; response: Promise<ManifestResponse> };
};

export async function fetchManifest(url: string, signal?: AbortSignal): Promise<ManifestResponse> {
  // `no-cache` makes the request conditional, whatever cache headers the server sends.
  const response = await fetch(url, { cache: 'no-cache', signal });
  if (!response.ok) throw new Error(`The server answered ${response.status} for the manifest.`);
  return { bytes: new Uint8Array(await response.arrayBuffer()), base: response.url || url };
}
