import { listNames } from '../errors/describe-error.ts';
import { MullionError } from '../errors/mullion-error.ts';
import { listen } from '../lifetime/listen.ts';
import type { HostedRegion, RegionManager, Scope, ViewSource } from '../modules/hosted.ts';
import type { Regions, ViewDefinition } from '../modules/module-context.ts';
import type { NavigationResult } from '../navigation/navigation.ts';
import { regionName, type RegionToken } from './define-region.ts';
import type { Region } from './region.ts';

const mountTimeout = 5000;

/** A region manager as one scope sees it: what it adds is its own, and what it changes waits until it is live. */
export function bindRegions(
  manager: RegionManager,
  scope: Scope,
  createContext: ViewSource['createContext'],
): Regions {
  const { owner } = scope;
  const find = (region: RegionToken | string) => manager.region(regionName(region));

  const notFound = (name: string) =>
    new MullionError(
      'REGION_NOT_FOUND',
      `There is no region '${name}'. The regions are ${listNames(manager.mounted().map((region) => region.name))}.`,
    );

  const register = (isRoute: boolean) => (region: RegionToken | string, definition: ViewDefinition) => {
    if (typeof definition?.id !== 'string' || definition.id === '') {
      throw new MullionError(
        'VIEW_WITHOUT_ID',
        `A view for the region '${regionName(region)}' needs an 'id'.`,
      );
    }
    const lifetime = scope.child();
    const source: ViewSource = {
      definition,
      scope,
      isRoute,
      createContext,
      region: find(region),
      isOpenedByUser: Boolean(owner.isRunning) && navigator.userActivation?.isActive !== false,
      release: lifetime.dispose,
      signal: lifetime.signal,
    };
    lifetime.own(() => source.region.register(source));
    owner.sources?.add(source);
    lifetime.onDispose(() => owner.sources?.delete(source));
    return lifetime.dispose;
  };

  function whenMounted(region: HostedRegion, go: () => Promise<NavigationResult>) {
    if (region.isMounted()) return go();
    return new Promise<NavigationResult>((resolve) => {
      const finish = () => {
        clearTimeout(timer);
        stop();
        resolve(region.isMounted() ? go() : { success: false, error: notFound(region.name) });
      };
      const timer = setTimeout(finish, mountTimeout);
      const stop = region.manager.mounts.subscribe(() => region.isMounted() && finish());
    });
  }

  return {
    add: register(false),
    register: register(true),
    has: (region) => find(region).isMounted(),
    get(token) {
      const region = find(token);
      if (!region.isMounted()) throw notFound(region.name);
      return bindRegion(region, scope);
    },
    subscribe: listen(scope, 'run', manager.mounts.subscribe),
    navigate(token, target, parameters) {
      const region = find(token);
      return onceLive(scope, () => whenMounted(region, () => region.navigation.navigate(target, parameters)));
    },
  };
}

export function bindRegion(region: HostedRegion, scope: Scope): Region {
  const { navigation } = region;
  const { journal } = navigation;
  const later =
    <T>(action: (argument: T) => void) =>
    (argument: T) =>
      scope.whenLive(() => action(argument));
  return {
    name: region.name,
    isScoped: region.manager.parent !== undefined,
    views: region.views,
    activeViews: region.activeViews,
    find: region.find,
    getContext: region.getContext,
    activate: later(region.activate),
    deactivate: later(region.deactivate),
    remove: later(region.remove),
    setContext: later(region.setContext),
    sortBy: (comparator) =>
      scope.own(() =>
        region.sortBy((a, b) => {
          // It runs while the region's host renders, which a module's error must not reach.
          let order = 0;
          scope.guard('run', () => (order = comparator(a, b)));
          return order;
        }),
      ),
    subscribe: listen<void>(scope, 'run', region.subscribe),
    navigation: {
      journal: {
        ...journal,
        goBack: () => onceLive(scope, journal.goBack),
        goForward: () => onceLive(scope, journal.goForward),
        clear: later<void>(journal.clear),
      },
      subscribe: listen(scope, 'navigate', navigation.subscribe),
      navigate: (target, parameters) => onceLive(scope, () => navigation.navigate(target, parameters)),
    },
  };
}

function onceLive(scope: Scope, navigate: () => Promise<NavigationResult>) {
  scope.owner.watcher?.navigates();
  if (scope.isLive()) return navigate();
  return new Promise<NavigationResult>((resolve) => {
    scope.whenLive(() => resolve(navigate()));
    scope.onDispose(() => resolve({ success: false }));
  });
}
