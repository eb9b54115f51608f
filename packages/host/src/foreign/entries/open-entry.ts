import { MullionError } from '@mullion/infrastructure';
import { loadScript } from '../../loader/load-script.ts';
import { packageUsers } from '../../loader/package-users.ts';
import type { Personal } from '../../loader/remote.ts';
import { setPublicPath, watchShareScopes, type Bundler } from '../../platform/patch-bundler.ts';
import { setGlobal } from '../../platform/separate-globals.ts';
import type { Build } from '../page/builds.ts';
import { isRootRelative, locate, relocateBeside, relocateFolder } from '../page/locate.ts';
import { markUsedByOthers } from '../page/sheets.ts';
import { expectEntry, isContainer, seen } from '../page/watch-page.ts';
import { patience, pause } from '../shares/copies.ts';
import { createPool } from '../shares/create-pool.ts';
import { findOriginOffers, listViteOffers } from '../shares/vite-offers.ts';
import { joinPool, type Member, type MemberOptions } from '../shares/join-pool.ts';
import type { ScopeEntry } from '../shares/scope-entry.ts';
import { explainThrow } from './external-runtime.ts';
import { importModule } from './import-module.ts';
import type { createSystem } from './import-system.ts';

export interface Container {
  init(scope: object, initScope?: unknown[], options?: object): unknown;
  get(expose: string): Promise<() => unknown>;
}

export interface EntryOptions extends Pick<MemberOptions, 'versions' | 'isAlone'> {
  readonly personal: Personal;
  /** `module`, `esm` or `system`, or else it is a classic script. */
  readonly type?: string;
  /** The global of a classic script. */
  readonly name?: string;
  readonly integrity?: string;
  /** Where its files are, if a manifest has said. */
  readonly folder?: string;
  /** Whether to believe a public path such as `/`. */
  readonly isAsDeclared?: boolean;
}

/** A container that one host has evaluated. It is initialised once, whoever asks. */
export interface Opened {
  readonly container: Container;
  /** The same, as another remote finds it under its name. */
  readonly forOthers: Container;
  readonly member: Member;
  /** Whether its files are looked for elsewhere than its public path says. */
  readonly isMoved?: boolean;
  /** Puts back the global that it has taken, and its offers to the others. */
  close(): void;
  /** Whether the page has its copy of a shared package, which stays, and which a later release may take. */
  hasSharedCopy(): boolean;
  /** Once it is closed for good, ends its use of the shared packages. */
  forget(): void;
}

export const isEsm = (type?: string) => type === 'module' || type === 'esm';

/** Evaluates the entries of one host's foreign remotes. */
export function createEntries() {
  const pool = createPool();
  const opened = new WeakMap<Build, Opened>();
  const opening = new WeakMap<Build, Promise<Opened>>();
  /** The open containers of each name. Its global should hold the last. */
  const named = new Map<string, unknown[]>();
  const listOthers = (name: string, value: unknown) =>
    (named.get(name) ?? []).filter((other) => other !== value);
  const nameContainer = (name: string, value: unknown) => {
    named.set(name, [...listOthers(name, value), value]);
    setGlobal(name, value);
  };
  let system: ReturnType<typeof createSystem> | undefined;
  /** A container of Vite's takes its packages in `init`, before anyone can know that it has. So the others wait. */
  let turn: Promise<unknown> = Promise.resolve();

  function bind(
    build: Build,
    raw: Container,
    options: EntryOptions & Pick<MemberOptions, 'listOffers'>,
  ): Opened {
    const { name = '', listOffers } = options;
    const bundler = listOffers ? undefined : build.bundler;
    function onPackageUsed(user: string) {
      packageUsers.set(build.entry, (packageUsers.get(build.entry) ?? new Set<string>()).add(user));
      markUsedByOthers(build, 'packages');
    }
    const member = joinPool(pool, { ...options, listScopes: () => bundler?.S, onPackageUsed });
    const scopes = { default: member.scope };
    let started: Promise<unknown> | undefined;

    function init(initScope: unknown[] = [], initOptions?: object) {
      // The enhanced runtime would choke on this if it met it among the options.
      const own = Object.defineProperty({ ...initOptions, shareScopeKeys: 'default' }, 'shareScopeMap', {
        value: scopes,
        enumerable: false,
      });
      const run = async () => raw.init(member.scope, initScope, own);
      if (!listOffers) {
        const result = run();
        member.meet();
        return result.then(member.meet);
      }
      const result = turn
        .then(() => {
          member.prepare();
          return run();
        })
        .then(member.meet);
      turn = turn.then(() => Promise.race([result.catch(() => {}), pause(patience)]));
      return result;
    }

    const container: Container = {
      init: (_, ...rest) => (started ??= init(...rest)),
      // webpack's own plugin also takes a key with no './', which the runtime always adds.
      get: (expose) =>
        turn
          .then(() => raw.get(expose))
          .catch(async (error: unknown) => {
            if (!/does not exist in container/.test(String(error))) throw error;
            return raw.get(expose.slice(2)).catch(() => Promise.reject(error));
          }),
    };
    const forOthers: Container = {
      init(scope, ...rest) {
        // Two that use each other must not wait for each other.
        const result = started ? undefined : container.init(scope, ...rest);
        const user = pool.owners.get(scope);
        if (user) member.meetUser(user);
        return result;
      },
      get: (expose) => {
        markUsedByOthers(build, 'all');
        return raw.get(expose);
      },
    };

    seen.add(forOthers);

    if (bundler) watchShareScopes(bundler, () => started && member.meet());
    build.onNested = (nested, global) => {
      if (!opened.has(nested))
        bind(nested, Reflect.get(self, global) as Container, { personal: options.personal, name: global });
      else nameContainer(global, opened.get(nested)?.forOthers);
    };

    const isGlobal = name !== '' && Reflect.get(self, name) === raw;
    if (isGlobal) nameContainer(name, forOthers);
    const result: Opened = {
      container,
      forOthers,
      member,
      isMoved: bundler && correctPublicPath(build, bundler, options),
      close() {
        if (build.usedByOthers) return;
        pool.withdraw(member.pooled);
        if (!isGlobal) return;
        named.set(name, listOthers(name, forOthers));
        if (Reflect.get(self, name) === forOthers) setGlobal(name, named.get(name)?.at(-1));
      },
      hasSharedCopy: () => pool.shares.some(({ copy }) => copy?.from === member.pooled),
      forget: () => pool.shares.forEach(({ users }) => users.delete(member.pooled)),
    };
    opened.set(build, result);
    return result;
  }

  async function evaluate(build: Build, options: EntryOptions, signal: AbortSignal): Promise<Opened> {
    const { type, name, integrity } = options;
    const source = { url: build.entry, integrity, container: name };
    expectEntry(build);
    let exports: unknown;
    let offers: [string, ScopeEntry][] | undefined;
    if (isEsm(type)) {
      exports = await importModule(source, signal);
      if ('dynamicLoadingCss' in Object(exports)) offers = await findOriginOffers(build.entry, signal);
    } else if (type === 'system') {
      system ??= import('./import-system.ts').then(({ createSystem }) => createSystem());
      system.catch(() => (system = undefined));
      exports = await (await system)(source, signal);
    } else {
      const before: unknown = Reflect.get(self, name ?? '');
      const loaded = await loadScript(source, signal).catch(async (error: unknown) => {
        throw await explainThrow(error, build.entry, signal);
      });
      exports = loaded.container;
      // Another remote has loaded it meanwhile.
      const first = opened.get(build);
      if (first) {
        nameContainer(name ?? '', first.forOthers);
        return first;
      }
      if (!exports || (exports === before && isContainer(before))) {
        const message = `Its script gave no Module Federation container named '${name}'. Check 'entry' and 'container'.`;
        throw new MullionError('NO_MODULE', message);
      }
    }
    signal.throwIfAborted();

    // An application that is built as a plain library exposes just itself.
    const raw = isContainer(exports) ? (exports as Container) : { init() {}, get: async () => () => exports };
    if (!isEsm(type)) return bind(build, raw, options);
    const listOffers = () => offers ?? listViteOffers(build);
    const result = bind(build, raw, { ...options, listOffers });
    if (!offers) return result;
    // That plugin would copy what the scope holds at `init`, and miss later offers.
    build.globals.set('__federation_shared__', { default: result.member.scope });
    build.relocate = relocateBeside(build.entry);
    return result;
  }

  return {
    shell: pool.shell,
    get: (build: Build) => opened.get(build),
    open(build: Build, options: EntryOptions, signal: AbortSignal): Promise<Opened> {
      const known = opened.get(build) ?? opening.get(build);
      if (known) return Promise.resolve(known);
      const result = evaluate(build, options, signal).finally(() => opening.delete(build));
      opening.set(build, result);
      return result;
    },
  };
}

/** Points webpack's runtime at where the build's files are. Says whether that is a guess, which may be wrong. */
function correctPublicPath(build: Build, bundler: Bundler, { folder, isAsDeclared }: EntryOptions): boolean {
  const { p: declared } = bundler;
  if (typeof declared !== 'string') return false;
  const isRelative = !isRootRelative(declared) && !/^(\w+:)?\/\//.test(declared);
  const chunk = bundler.u?.('') ?? 'chunk.js';
  const guess = isRootRelative(declared)
    ? locate(declared + chunk, build.entry).slice(0, -chunk.length)
    : build.folder;
  const stock = new URL(declared || '.', isRelative ? document.baseURI : build.entry).href;
  const isOwnWord = !isRelative && !isRootRelative(declared) && !build.hashes;
  const actual = isOwnWord ? stock : (folder ?? (isAsDeclared ? stock : guess));
  setPublicPath(bundler, actual);
  build.folder = actual;
  if (isRootRelative(declared) && actual !== stock) build.relocate = relocateFolder(stock, actual);
  return folder === undefined && actual !== stock;
}
