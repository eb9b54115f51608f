import type { ServiceToken } from '@mullion/infrastructure';
import { configurationError, type Registration } from './read-registrations.ts';

/** Stands above the shells, each of which has services of its own. */
export interface Container {
  get<T>(type: ServiceToken<T>, name: string): T;
}

export interface Implementation<T = unknown> {
  readonly type: ServiceToken<T>;
  readonly name: string;
  create(container: Container): T;
}

/** Checks every registration at once, and creates nothing until it is asked for. */
export function createContainer(registrations: Registration[], known: Implementation[]): Container {
  const resolvers = new Map<string, () => unknown>();
  const keyOf = (type: string, name: string) => `'${name}' of type '${type}'`;
  const container: Container = {
    get<T>({ id }: ServiceToken<T>, name: string) {
      const resolve = resolvers.get(keyOf(id, name));
      if (!resolve) throw configurationError(`Nothing is registered as ${keyOf(id, name)}.`);
      return resolve() as T;
    },
  };

  for (const { name, type, implementation, lifetime } of registrations) {
    const key = keyOf(type, name);
    if (resolvers.has(key)) throw configurationError(`${key} is registered twice.`);
    const chosen = known.find((other) => other.type.id === type && other.name === implementation);
    if (!chosen) {
      const choices = known.map((other) => keyOf(other.type.id, other.name)).join(', ');
      throw configurationError(`The library has no ${keyOf(type, implementation)}. It has ${choices}.`);
    }
    let instance: unknown;
    const create = () => chosen.create(container);
    resolvers.set(key, lifetime === 'transient' ? create : () => (instance ??= create()));
  }
  return container;
}
