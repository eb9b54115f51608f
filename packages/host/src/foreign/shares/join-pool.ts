// A container chooses among the versions in its share scope by its own rules. This decides what it finds there: the
// offers of the shell and of every other remote, but one React only, and nothing that is bound to another React.
import { shellShares } from '@mullion/host/shell-shares';
import type { Personal } from '../../loader/remote.ts';
import { personaliseShare } from '../../platform/personalise-share.tsx';
import { fill, then, type Factory, type Offer, type Soon } from './copies.ts';
import {
  isCompatible,
  isReact,
  isSameMajor,
  slotIn,
  type PooledContainer,
  type Pool,
  type ReactCopy,
  type Share,
} from './create-pool.ts';
import { createScopeEntry, isOffer, type Scope, type ScopeEntry } from './scope-entry.ts';
import { usesReact } from './uses-react.ts';

export interface MemberOptions {
  readonly personal: Personal;
  /** The version of each package that its manifest names as shared. */
  readonly versions?: ReadonlyMap<string, string>;
  /** Whether it keeps its own React though another would do. */
  readonly isAlone?: boolean;
  /** Its share scopes, by its own names for them. */
  listScopes?(): Record<string, object> | undefined;
  /** The offers that it keeps elsewhere than in a scope. */
  listOffers?(): (readonly [name: string, entry: ScopeEntry])[];
  onPackageUsed(user: string): void;
}

export function joinPool(pool: Pool, options: MemberOptions) {
  const { shell } = pool;
  const mainScope: Scope = {};
  const offers = new Map<string, Offer<PooledContainer>>();
  const entries = new Map<string, ScopeEntry>();
  const taken = new Map<string, Share>();
  const personalised = new Map<string, object>();
  const findReactCopy = options.isAlone ? pool.addReactCopy : pool.findReactCopy;
  let react = options.versions?.get('react');
  /** A React of another major version, on which a remote runs that uses this one. */
  let usersReactCopy: ReactCopy | undefined;
  /** Whether it has seen the shell's packages before its own offers were known. */
  let hasBegun = false;
  const pooled: PooledContainer = {
    release: pool.findRelease(options.personal),
    reactCopy: react ? findReactCopy(react) : shell,
    hasTakenReact: false,
    show,
    onPackageUsed: options.onPackageUsed,
  };
  pool.owners.set(mainScope, pooled);

  function takeFromShell(name: string): Soon<Factory> {
    return then((shellShares[name] as () => Soon<object>)(), (exports) => {
      if (!personalised.has(name)) personalised.set(name, personaliseShare(name, exports, options.personal));
      return () => personalised.get(name);
    });
  }

  function takeReact(name: string, reactCopy = pooled.reactCopy): Soon<Factory> {
    pooled.hasTakenReact = true;
    if (name === 'react') pooled.reactCopy = reactCopy;
    if (reactCopy === shell && shellShares[name]) return takeFromShell(name);
    return then(fill(slotIn(reactCopy.slots, name), offers.get(name)), ({ factory }) => factory);
  }

  function take(share: Share): Soon<Factory> {
    const own = offers.get(share.name);
    const copy: Soon<{ from?: PooledContainer; factory: Factory }> =
      share.scope === undefined
        ? then(takeFromShell(share.name), (factory) => ({ factory }))
        : fill(share, own);
    taken.set(share.name, share);
    // One that was built for another major version has no interest in keeping this one.
    if (!own || isCompatible(own.version, share.version)) share.users.add(pooled);
    pool.showAll();
    return then(copy, ({ from, factory }) => {
      const isBound =
        own && (from?.reactCopy ?? shell) !== pooled.reactCopy && usesReact(share.name, factory());
      if (isBound)
        return then(fill(slotIn(share.slotsByReact, pooled.reactCopy), own), (copy) => copy.factory);
      if (from !== pooled) from?.onPackageUsed(options.personal.module);
      return factory;
    });
  }

  function listScopes() {
    const named = Object.entries(options.listScopes?.() ?? {}) as [string, Scope][];
    return named.some(([, scope]) => scope === mainScope)
      ? named
      : [...named, ['default', mainScope] as const];
  }

  /** Takes in what the container has offered. */
  function collect() {
    const found = [
      ...listScopes().flatMap(([scopeName, scope]) =>
        Object.entries(scope).flatMap(([name, versions]) =>
          Object.entries(versions).map(([version, entry]) => ({ scopeName, name, version, entry })),
        ),
      ),
      ...(options.listOffers?.() ?? []).map(([name, entry]) => ({
        scopeName: 'default',
        name,
        version: entry.version ?? '0',
        entry,
      })),
    ].filter(({ entry }) => isOffer(entry));

    const own = found.find(({ name, version }) => isReact(name) && parseInt(version) > 0);
    if (own && !react) {
      react = own.version;
      // It may have loaded its own React already, which another remote's must not then render.
      pooled.reactCopy =
        hasBegun && !isSameMajor(react, shell.version) ? pool.addReactCopy(react) : findReactCopy(react);
    }
    // Its `react-dom` is bound to a React that it bundles, or shares under another name.
    const isUnpaired = own && !offers.has('react') && !found.some(({ name }) => name === 'react');
    if (isUnpaired && !pooled.reactCopy.isPrivate && !isSameMajor(own.version, shell.version))
      pooled.reactCopy = { version: own.version, slots: new Map(), isPrivate: true };
    const hasLoadedOwn =
      hasBegun && !pooled.hasTakenReact && found.some(({ name, entry }) => name === 'react' && entry.lib);
    if (hasLoadedOwn && react && pooled.reactCopy === shell) pooled.reactCopy = pool.addReactCopy(react);
    for (const { scopeName, name, version, entry } of found) {
      const known = offers.get(name);
      const offer = known?.version === version ? known : { from: pooled, version, get: () => entry.get() };
      offers.set(name, offer);
      if (name.startsWith('@mullion/') && shellShares[name]) continue;
      const share = isReact(name) ? undefined : pool.findShare(scopeName, name, version);
      const slot = share ?? slotIn(pooled.reactCopy.slots, name);
      if (!slot.offers.includes(offer)) slot.offers.push(offer);
      const isFromPool = isReact(name) ? pooled.hasTakenReact : taken.has(name);
      if (!entry.lib || isFromPool) continue;
      slot.copy ??= { from: pooled, factory: entry.lib };
      share?.users.add(pooled);
    }
  }

  const isLoaded = (share: Share) => share.scope === undefined || (share.copy ?? share.pending);

  /** A singleton of another major version is forced on it only for the sake of a remote that will run beside it. */
  function isLeftOver({ scope, name, version, users, offers: others }: Share) {
    const own = offers.get(name)?.version ?? options.versions?.get(name);
    if (
      scope === undefined ||
      own === undefined ||
      taken.get(name)?.version === version ||
      isCompatible(own, version)
    )
      return false;
    const holders = [...users, ...others.map(({ from }) => from)];
    return !holders.some((holder) => pool.isBeside(holder, pooled.release));
  }

  /** A version that is loaded, but by none that will run, must not be preferred to one that is in use. */
  function isInUse(share: Share) {
    const isUsed = ({ users }: Share) => [...users].some((user) => pool.isBeside(user, pooled.release));
    const isAlternative = (other: Share) =>
      other.name === share.name && other.scope === share.scope && isUsed(other);
    return (
      isLoaded(share) && (share.scope === undefined || isUsed(share) || !pool.shares.some(isAlternative))
    );
  }

  const listNames = (reactCopy: ReactCopy) => [
    ...Object.keys(reactCopy === shell ? shellShares : {}).filter(isReact),
    ...reactCopy.slots.keys(),
  ];

  function show() {
    collect();
    for (const [scopeName, scope] of listScopes()) {
      const next: Scope = {};
      function add(
        source: string,
        name: string,
        version: string,
        isLoaded: () => unknown,
        get: () => Soon<Factory>,
      ) {
        const key = `${source} ${name} ${version}`;
        // Vite's containers ask before their `init` has ended, and so before their offers have been taken in.
        if (!entries.has(key))
          entries.set(
            key,
            createScopeEntry(version, isLoaded, () => {
              collect();
              return get();
            }),
          );
        (next[name] ??= {})[version] ??= entries.get(key) as ScopeEntry;
      }

      for (const reactCopy of usersReactCopy ? [usersReactCopy] : [])
        for (const name of listNames(reactCopy))
          add(
            'user',
            name,
            reactCopy.version,
            () => true,
            () => takeReact(name, reactCopy),
          );
      for (const name of listNames(pooled.reactCopy)) {
        // Under the version that it was built with, so that no range of its own leads it to a second React.
        const version = offers.get(name)?.version ?? react ?? pooled.reactCopy.version;
        add(
          'own',
          name,
          version,
          () => !usersReactCopy,
          () => takeReact(name),
        );
      }
      const visible = pool.shares.filter(
        (share) =>
          (share.scope ?? scopeName) === scopeName &&
          (isLoaded(share) || share.offers.length > 0) &&
          !isLeftOver(share),
      );
      // webpack keeps to a loaded version only if it meets that one first.
      for (const share of [...visible.filter(isInUse), ...visible])
        add(
          `in ${share.scope}`,
          share.name,
          share.version,
          () => isInUse(share),
          () => take(share),
        );
      pool.owners.set(Object.assign(scope, next), pooled);
    }
  }

  async function loadShare(name: string): Promise<unknown> {
    const named = pool.shares.filter((share) => share.name === name);
    const share =
      taken.get(name) ??
      named.find((each) => each.offers.some(({ from }) => from === pooled)) ??
      named.find(isLoaded);
    return share && (await take(share))();
  }

  /** A team may share its React under any other name, to keep it from a host's. It has the version of its renderer. */
  async function loadRenamedReact(): Promise<unknown> {
    for (const [name, { version }] of offers) {
      const exports = !isReact(name) && version === react ? await loadShare(name) : undefined;
      if ('createElement' in Object(exports)) return exports;
    }
  }

  return {
    pooled,
    /** What to initialise the container with. */
    scope: mainScope,
    /** The version of React that it was built with, if it shares that. */
    getReact: () => react,

    /** Fills its scope for a container that takes its packages in `init`. Any other starts with an empty one, so that it offers all it has. */
    prepare() {
      show();
      hasBegun = true;
    },

    /** Exchanges offers with the others, now and from now on. */
    meet() {
      collect();
      pool.containers.add(pooled);
      pool.showAll();
    },

    /** Its release runs, until the result is called. */
    run() {
      pooled.release.runs++;
      return () => void pooled.release.runs--;
    },

    /** A remote that uses this one renders its components, so the two need one React if they can have it. */
    meetUser(user: PooledContainer) {
      if (!react || pooled.reactCopy === user.reactCopy) return;
      if (pooled.reactCopy.isPrivate || user.reactCopy.isPrivate) return;
      if (!isSameMajor(react, user.reactCopy.version))
        usersReactCopy = pooled.hasTakenReact ? undefined : user.reactCopy;
      else if (!pooled.hasTakenReact) pooled.reactCopy = user.reactCopy;
      else if (!user.hasTakenReact) user.reactCopy = pooled.reactCopy;
      pool.showAll();
    },

    /** A package as the container's own code gets it, or nothing if it is not shared. */
    async load(name: string): Promise<unknown> {
      if (!isReact(name)) return loadShare(name);
      if (listNames(pooled.reactCopy).includes(name)) return (await takeReact(name))();
      return name === 'react' ? loadRenamedReact() : undefined;
    },
  };
}
export type Member = ReturnType<typeof joinPool>;
