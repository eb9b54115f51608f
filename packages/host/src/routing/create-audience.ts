import type { Modules } from '@mullion/infrastructure';
import type { HostedRegion, HostedView } from '@mullion/infrastructure/hosting';
import { packageUsers } from '../loader/package-users.ts';
import type { Hearer, SharedHistory } from '../platform/share-history.ts';
import { warnOnce } from '../platform/warn-once.ts';

const anyRelease = /\/modules\/[^/]+\/[^/]+\/|\/__mullion\/builds\//;

/** Tells whose router each hearer is, by the module whose script comes first in its stack. */
export function createAudience(shared: SharedHistory, region: HostedRegion, modules: Modules) {
  /** A frozen view's router may have stopped listening, but is still there. */
  const frozen = new WeakSet<HostedView>();

  /** Nothing for the shell's code, and '' for a release that does not run. */
  function findModule({ scripts, during }: Hearer): string | undefined {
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
  const serves = ({ during }: Hearer, module: string, view: HostedView | undefined) =>
    module === view?.module && (during?.module !== module || during.id === view.id);

  function listRouters(view: HostedView) {
    return shared.list().flatMap((hearer) => {
      const module = findModule(hearer);
      const isOwn = module === undefined ? hearer.during?.id === view.id : serves(hearer, module, view);
      return isOwn ? { hearer, isKnown: module !== undefined } : [];
    });
  }

  return {
    /** Whether it belongs to no view, like the shell's or a side bar's, and so hears of every address. */
    isGeneral(hearer: Hearer) {
      const module = findModule(hearer);
      return (
        module === undefined ||
        (module !== '' && !region.listSources().some(({ scope }) => scope.owner.name === module))
      );
    },
    serves: (hearer: Hearer, view: HostedView | undefined) => serves(hearer, findModule(hearer) ?? '', view),
    listRouters,
    hasOwnRouter: (view: HostedView) => listRouters(view).some(({ isKnown }) => isKnown),
    hasRouter: (view: HostedView) => frozen.has(view) || listRouters(view).length > 0,
    /**
     * Keeping events from its router is not enough for some views. A router that the shell shares can't be told
     * from the shell, and one that listens for `pushState` events has no state, but reads the address at each render.
     * One from the top of a file hears of all its module's views.
     */
    mustFreeze(view: HostedView) {
      const hasSiblings =
        region.listSources().filter(({ scope }) => scope.owner.name === view.module).length > 1;
      const isNeeded = listRouters(view).some(
        ({ hearer: { type, isWrapper, during }, isKnown }) =>
          !isKnown || (/^push/.test(type) && !isWrapper) || (hasSiblings && during?.module !== view.module),
      );
      if (isNeeded) frozen.add(view);
      return isNeeded;
    },
  };
}
