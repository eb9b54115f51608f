import type { ReadableStore } from '../commands/observe.ts';
import type { Batch } from '../lifetime/create-batch.ts';
import { createEmitter } from '../lifetime/create-emitter.ts';
import { listen } from '../lifetime/listen.ts';
import type { Provision } from '../modules/diagnostics.ts';
import type { Owner, Scope } from '../modules/hosted.ts';
import type { CollectionToken } from './define-service.ts';
import type { LoadProviders, Services } from './services.ts';

function createCollection() {
  const contributions = new Set<{ item: unknown; owner: Owner }>();
  const changed = createEmitter();
  const collection = {
    contributions,
    changed,
    items: [] as readonly unknown[],
    publish() {
      collection.items = [...contributions]
        .sort((a, b) => a.owner.rank - b.owner.rank)
        .map(({ item }) => item);
      changed.emit();
    },
  };
  return collection;
}

export function createCollectionRegistry(batch: Batch, loadProviders: LoadProviders) {
  const collections = new Map<string, ReturnType<typeof createCollection>>();

  const requests = new Set<() => void>();

  function find(id: string) {
    const collection = collections.get(id) ?? createCollection();
    collections.set(id, collection);
    return collection;
  }

  function watch(scope: Scope, id: string): ReadableStore<readonly unknown[]> {
    const collection = find(id);
    const getState = () => collection.items;
    return {
      getState,
      getInitialState: getState,
      subscribe(listener) {
        let seen = getState();
        const catchUp = () => {
          const previous = seen;
          if (previous !== (seen = getState())) return listener(seen, previous);
        };
        const end = listen(scope, 'run', collection.changed.subscribe)(catchUp);
        // The collection may change while the watcher is still staged.
        scope.whenLive(catchUp);
        return () => {
          listener = () => {};
          end();
        };
      },
    };
  }

  return {
    /** For when the catalog has changed, and may have new providers of a collection that is in use. */
    loadAskedProviders: () => requests.forEach((request) => request()),

    listItemsOf: (contributor: Owner) =>
      [...collections.values()].flatMap(({ contributions }) =>
        [...contributions].flatMap(({ item, owner }) => (owner === contributor ? [item] : [])),
      ),

    list: (): Provision[] =>
      [...collections].flatMap(([id, { contributions }]) =>
        [...contributions].map(({ owner }) => ({ kind: 'collection' as const, id, module: owner.name })),
      ),

    bind(scope: Scope): Pick<Services, 'contribute' | 'collection'> {
      const stores = new Map<string, ReadableStore<readonly unknown[]>>();
      const asked = new Set<string>();
      return {
        contribute: ({ id }, item) =>
          scope.own(() => {
            const { contributions, publish } = find(id);
            const contribution = { item, owner: scope.owner };
            contributions.add(contribution);
            batch.defer(publish);
            return () => {
              contributions.delete(contribution);
              batch.defer(publish);
            };
          }),
        collection<T>({ id }: CollectionToken<T>, { load = true } = {}) {
          if (!stores.has(id)) stores.set(id, watch(scope, id));
          if (load && !asked.has(id)) {
            asked.add(id);
            const request = () => void loadProviders(id, scope.owner.name);
            scope.whenLive(() => {
              requests.add(request);
              scope.onDispose(() => requests.delete(request));
              // Not at once, as a view may ask while it renders.
              queueMicrotask(request);
            });
          }
          return stores.get(id) as ReadableStore<readonly T[]>;
        },
      };
    },
  };
}
