import type { ReadableStore } from '../commands/observe.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import type { CollectionToken, ServiceToken } from './define-service.ts';

export interface ProvideOptions<T> {
  /** Makes it one of several registrations of the service, chosen by this name. */
  readonly name?: string;
  /** One instance for all (default), one for each module that asks, or a new one each time. */
  readonly lifetime?: 'singleton' | 'module' | 'transient';
  /** Called for each instance when its provider goes, or sooner the module that it was made for. */
  dispose?(service: T): unknown;
}

export interface Services {
  /** The factory runs when the service is first asked for, and is told which module asks. */
  provide<T, S extends T>(
    token: ServiceToken<T>,
    factory: (services: Services, consumer: string) => S,
    options?: ProvideOptions<NoInfer<S>>,
  ): Dispose;
  get<T>(token: ServiceToken<T>, name?: string): T;
  /** Like `get`, after loading the modules whose `provides` lists the service, and waiting for those still on their way. */
  load<T>(token: ServiceToken<T>, name?: string): Promise<T>;
  has(token: ServiceToken<unknown>, name?: string): boolean;
  /** The names of the service's named registrations. */
  names(token: ServiceToken<unknown>): string[];
  contribute<T>(token: CollectionToken<T>, item: NoInfer<T>): Dispose;
  /**
   * A collection's items in catalog order, as a store to read and watch. Asking for it loads the modules
   * whose `provides` lists it, unless `load` is false.
   */
  collection<T>(
    token: CollectionToken<T>,
    options?: { readonly load?: boolean },
  ): ReadableStore<readonly T[]>;
}

/**
 * Loads the modules that declare a service or collection. With `isProvided` it settles once that is true,
 * or no module that is still loading could make it so.
 */
export type LoadProviders = (id: string, consumer: string, isProvided?: () => boolean) => Promise<unknown>;

/** What the error for a missing service carries, so that the host can wait for the provider and try again. */
export interface MissingService {
  readonly service: string;
  isProvided(): boolean;
}
