import type { ModuleFederation } from '@module-federation/enhanced/runtime';

/** The runtime's part of the window. */
interface Globals {
  readonly __FEDERATION__: { readonly __SHARE__: object; readonly moduleInfo: object };
  readonly __GLOBAL_LOADING_REMOTE_ENTRY__: object;
}

/** The runtime would keep each manifest, even a failed one, for the whole page. */
export function forgetManifests(runtime: ModuleFederation): void {
  runtime.snapshotHandler.manifestLoading = {};
}

/** Takes what a runtime of this name has recorded out of the page's globals. It has no way to do so itself. */
export function forgetRuntime(name: string): void {
  const { __FEDERATION__: federation, __GLOBAL_LOADING_REMOTE_ENTRY__: loading } = self as unknown as Globals;
  for (const list of [federation.__SHARE__, federation.moduleInfo, loading])
    for (const key of Object.keys(list)) if (key.startsWith(name)) Reflect.deleteProperty(list, key);
}
