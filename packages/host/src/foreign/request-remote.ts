import { ModuleFederation, type ModuleFederationRuntimePlugin } from '@module-federation/enhanced/runtime';
import { forgetManifests, forgetRuntime } from '../platform/clear-federation-caches.ts';
import type { Container } from './entries/open-entry.ts';
import type { FederationManifest } from './read-federation-manifest.ts';

interface Request {
  /** The URL of the manifest, or else of the entry. */
  readonly url: string;
  readonly manifest?: FederationManifest;
  readonly type?: string;
  readonly container?: string;
  readonly expose: string;
  /** Evaluates the entry that the runtime has found. */
  open(entry: { readonly url: string; readonly type: string; readonly name: string }): Promise<Container>;
}

/** Has the runtime of Module Federation find a container, initialise it and get what it exposes. */
export async function requestRemote({
  url,
  manifest,
  type,
  container,
  expose,
  open,
}: Request): Promise<unknown> {
  const name = `mullion_${Math.random().toString(36).slice(2)}`;
  const remote = `${name}_remote`;
  const plugin: ModuleFederationRuntimePlugin = {
    name,
    fetch: async () => Response.json(manifest),
    // It would run chunks ahead of their container, unchecked, and into whatever list has their name.
    beforePreloadRemote: async ({ preloadOps }) => void preloadOps.splice(0),
    loadEntry: ({ remoteInfo: { entry, type, entryGlobalName } }) =>
      open({ url: manifest ? entry : url, type, name: entryGlobalName }) as never,
  };
  // The runtime takes any URL with `.json` in it for a manifest.
  const entry = manifest ? url : url.replaceAll('.json', '');
  const runtime = new ModuleFederation({
    name,
    plugins: [plugin],
    remotes: [{ name: remote, entry, type, entryGlobalName: container }],
  });
  forgetManifests(runtime);
  try {
    return await runtime.loadRemote(remote + expose.slice(1));
  } finally {
    forgetRuntime(name);
  }
}
