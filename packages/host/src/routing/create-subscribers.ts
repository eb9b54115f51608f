import { shellInfo } from '@mullion/host/shell-info';
import type { Modules } from '@mullion/infrastructure';
import type { HostedRegion, HostedView } from '@mullion/infrastructure/hosting';
import { packageUsers } from '../loader/package-users.ts';
import type { Method, Origin, SharedHistory, Subscriber } from '../platform/share-history.ts';
import { warnOnce } from '../platform/warn-once.ts';

const anyRelease = /\/modules\/[^/]+\/[^/]+\/|\/__mullion\/builds\//;
const alwaysShared = /^(react|react-dom|zustand|@mullion\/.*)$/;

/** Tells whose router a listener, a wrapper or a caller is, by the module whose script comes first in its stack. */
export function createSubscribers(shared: SharedHistory, region: HostedRegion, modules: Modules) {
  /** The router of a hidden view may have stopped listening, but is still there. This says whether it is the view's own. */
  const remembered = new WeakMap<HostedView, boolean>();
  const sharesLibraries = Object.keys(shellInfo.versions).some((name) => !alwaysShared.test(name));

  /** Nothing for a script of no module, and '' for a release that does not run. */
  function findModule({ scripts, during }: Origin): string | undefined {
    // A router that remotes share is in the files of one of them, and belongs to whichever was showing.
    const borrowed = [...packageUsers].flatMap(([url, users]) =>
      during && users.has(during.module) ? { name: during.module, url } : [],
    );
    const running = modules.list().filter(({ state }) => state !== 'unloaded');
    if (scripts.length === 0 && running.some(({ url }) => url))
      warnOnce(
        "Stacks name no script in this page, so a module's router may hear of other views' addresses. Leave Error.stackTraceLimit at 10 or more.",
      );
    const found = [...borrowed, ...running].flatMap(({ name, url }) => {
      const at = url ? scripts.findIndex((script) => script.startsWith(new URL('.', url).href)) : -1;
      return at < 0 ? [] : { name, at };
    });
    return (
      found.sort((a, b) => a.at - b.at)[0]?.name ??
      (scripts.some((script) => anyRelease.test(script)) ? '' : undefined)
    );
  }

  /** One that a module added outside its views, as at the top of a file, serves them all. */
  function serves(origin: Origin, view: HostedView | undefined) {
    const { during } = origin;
    return (
      view !== undefined &&
      findModule(origin) === view.module &&
      (during?.module !== view.module || during.id === view.id)
    );
  }

  /** A view may use a router in the shell's files: one that the shell shares, or its own if it is bundled with the shell. */
  const mayBeBorrowed = (subscriber: Subscriber, view: HostedView) =>
    subscriber.during?.id === view.id &&
    findModule(subscriber) === undefined &&
    (sharesLibraries || !modules.get(view.module)?.url);

  const listRouters = (view: HostedView) =>
    shared.list().filter((each) => serves(each, view) || mayBeBorrowed(each, view));

  const hasOwnRouter = (view: HostedView) =>
    (!view.isSelected && remembered.get(view)) || shared.list().some((each) => serves(each, view));

  /** Whether it belongs to no view, like the shell's, a side bar's or that of analytics, and so hears of every address. */
  function isGeneral(subscriber: Subscriber) {
    const module = findModule(subscriber);
    return (
      module === undefined ||
      (module !== '' && !region.listSources().some(({ scope }) => scope.owner.name === module))
    );
  }

  return {
    isGeneral,
    serves,
    listRouters,
    hasOwnRouter,
    hasRouter: (view: HostedView) => remembered.has(view) || listRouters(view).length > 0,

    /** Those of no view that have a wrapper have heard of a new entry through that, so `popstate` would count it again. */
    noteWrite() {
      for (const each of shared.list()) if (each.hasWrapper && isGeneral(each)) each.known = location.href;
    },

    /** A view's router has changed the address itself, so `popstate` has nothing to tell it. */
    noteOwnChange(method: Method, view: HostedView) {
      const routers = listRouters(view);
      for (const each of routers) each.known = location.href;
      // Some make one wrapper for the whole page, which sends an event. It may belong to another module.
      if (routers.some(({ isWrapper }) => isWrapper)) return;
      for (const type of new Set(routers.map(({ type }) => type)))
        if (type.toLowerCase() === method.toLowerCase()) dispatchEvent(new Event(type));
    },

    /**
     * Keeping events from its router is not enough for some views. A router in the shell's files hears of every address,
     * and one that listens for `pushState` events has no state, but reads the address at each render.
     * One from the top of a file hears of all its module's views.
     */
    mustFreeze(view: HostedView) {
      const hasSiblings =
        region.listSources().filter(({ scope }) => scope.owner.name === view.module).length > 1;
      const routers = listRouters(view);
      if (routers.length > 0) remembered.set(view, hasOwnRouter(view));
      return routers.some(
        (each) =>
          !serves(each, view) ||
          (/^push/.test(each.type) && !each.isWrapper) ||
          (hasSiblings && each.during?.module !== view.module),
      );
    },
  };
}
export type Subscribers = ReturnType<typeof createSubscribers>;
