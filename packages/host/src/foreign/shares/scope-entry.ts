import type { Factory, Soon } from './copies.ts';

/** One version of a package in a share scope. */
export interface ScopeEntry {
  get(): Soon<Factory>;
  /** Set by the container that has loaded it. */
  readonly lib?: Factory;
  readonly version?: string;
  readonly shareConfig?: { readonly import?: unknown };
}
export type Scope = Record<string, Record<string, ScopeEntry>>;

/** A container may copy an entry, but keeps its function. */
const ours = new WeakSet<object>();

/** Whether it is a container's offer of its own copy. */
export const isOffer = ({ get, shareConfig }: ScopeEntry) =>
  typeof get === 'function' && !ours.has(get) && shareConfig?.import !== false;

export function createScopeEntry(
  version: string,
  isLoaded: () => unknown,
  get: ScopeEntry['get'],
): ScopeEntry {
  ours.add(get);
  const entry = {
    version,
    get,
    get loaded() {
      return Boolean(isLoaded());
    },
    set loaded(_) {},
    from: 'shell',
    // With these two, no container puts an entry of its own in this one's place.
    eager: true,
    strategy: 'loaded-first',
    // The enhanced runtime expects the rest.
    scope: ['default'],
    useIn: [],
    deps: [],
    shareConfig: { import: undefined, singleton: true, requiredVersion: false },
  };
  return entry;
}
