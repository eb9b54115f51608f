import { listNames } from '../errors/describe-error.ts';
import { MullionError } from '../errors/mullion-error.ts';
import type { Batch } from '../lifetime/create-batch.ts';
import type { Provision } from '../modules/diagnostics.ts';
import type { Owner, Scope } from '../modules/hosted.ts';
import { createCollectionRegistry } from './create-collection-registry.ts';
import type { ServiceToken } from './define-service.ts';
import type { LoadProviders, MissingService, ProvideOptions, Services } from './services.ts';

interface Registration extends ProvideOptions<unknown> {
  readonly id: string;
  readonly scope: Scope;
  /** Keyed by the activation that an instance was made for; a singleton's is its provider's. */
  readonly instances: WeakMap<Owner, unknown>;
  create(consumer: string): unknown;
}

const keyOf = (id: string, name?: string) => `'${id}'` + (name === undefined ? '' : ` named '${name}'`);

export function createServiceRegistry(batch: Batch, loadProviders: LoadProviders) {
  const live = new Map<string, Registration>();
  // What each activation has provided, staged or not: `activate` must see what `register` gave.
  const declared = new WeakMap<Owner, Map<string, Registration>>();
  const collections = createCollectionRegistry(batch, loadProviders);
  const creating: string[] = [];

  function find(owner: Owner, key: string) {
    const together = [owner, ...owner.peers];
    const staged = together.map((peer) => declared.get(peer)?.get(key)).find(Boolean);
    const found = live.get(key);
    return staged ?? (together.some(({ name }) => name === found?.scope.owner.name) ? undefined : found);
  }

  function resolve(registration: Registration, consumer: Scope) {
    const { lifetime = 'singleton', instances, scope, dispose } = registration;
    const holder = lifetime === 'singleton' ? scope : consumer;
    if (instances.has(holder.owner)) return instances.get(holder.owner);

    const key = keyOf(registration.id, registration.name);
    if (creating.includes(key)) {
      throw new MullionError('SERVICE_CYCLE', `Services need each other: ${[...creating, key].join(' → ')}.`);
    }
    creating.push(key);
    try {
      const instance = registration.create(consumer.owner.name);
      if (lifetime !== 'transient') instances.set(holder.owner, instance);
      if (dispose) holder.onDispose(scope.onDispose(() => dispose(instance)));
      return instance;
    } finally {
      creating.pop();
    }
  }

  /** `root` is the module's own scope, where `scope` may be a view's. */
  function bind(scope: Scope, root: Scope): Services {
    const { owner } = scope;
    const mine = declared.get(owner) ?? new Map<string, Registration>();
    declared.set(owner, mine);

    function names({ id }: ServiceToken<unknown>) {
      const all = [live, ...[owner, ...owner.peers].map((peer) => declared.get(peer))].flatMap((source) =>
        [...(source?.values() ?? [])].flatMap((other) => (other.id === id ? (other.name ?? []) : [])),
      );
      return [...new Set(all)].filter((name) => find(owner, keyOf(id, name)));
    }

    function get<T>(token: ServiceToken<T>, name?: string): T {
      const registration = find(owner, keyOf(token.id, name));
      if (!registration) {
        const missing: MissingService = { service: token.id, isProvided: () => services.has(token, name) };
        throw Object.assign(notFound(token.id, name, names(token)), missing);
      }
      owner.uses.add(registration.scope.owner.name);
      return resolve(registration, registration.lifetime === 'module' ? root : scope) as T;
    }

    const services: Services = {
      ...collections.bind(scope),
      get,
      names,
      has: ({ id }, name) => find(owner, keyOf(id, name)) !== undefined,
      async load(token, name) {
        const isProvided = () => services.has(token, name);
        if (!isProvided()) await loadProviders(token.id, owner.name, isProvided);
        return get(token, name);
      },
      provide({ id }, factory, options) {
        const key = keyOf(id, options?.name);
        assertUnclaimed(mine.get(key), key);
        const lifetime = scope.child();
        const registration: Registration = {
          ...options,
          id,
          scope: lifetime,
          instances: new WeakMap(),
          create: (consumer) => factory(services, consumer),
        };
        lifetime.own(() => {
          assertUnclaimed(live.get(key), key);
          live.set(key, registration);
          return () => void live.delete(key);
        });
        mine.set(key, registration);
        lifetime.onDispose(() => mine.delete(key));
        return lifetime.dispose;
      },
    };
    return services;
  }

  const list = (): Provision[] => [
    ...[...live.values()].map(({ id, name, scope }) => ({
      kind: 'service' as const,
      id,
      name,
      module: scope.owner.name,
    })),
    ...collections.list(),
  ];

  return {
    bind,
    list,
    listItemsOf: collections.listItemsOf,
    loadAskedProviders: collections.loadAskedProviders,
  };
}

function assertUnclaimed(existing: Registration | undefined, key: string) {
  if (!existing) return;
  throw new MullionError(
    'SERVICE_ALREADY_PROVIDED',
    `The service ${key} already comes from module '${existing.scope.owner.name}'. Give yours a name or another id.`,
  );
}

function notFound(service: string, name: string | undefined, names: string[]) {
  const advice =
    names.length > 0
      ? `Its names are ${listNames(names)}.`
      : "List its provider in 'dependsOn', or the service in the provider's 'provides'.";
  return new MullionError(
    'SERVICE_NOT_FOUND',
    `No module provides the service ${keyOf(service, name)}. ${advice}`,
  );
}
