import { shellInfo } from '@mullion/host/shell-info';
import { shellShares } from '@mullion/host/shell-shares';
import { versionOf } from '../../loader/create-share-scope.ts';
import type { Personal } from '../../loader/remote.ts';
import type { Slot } from './copies.ts';

/** One React, and the packages that are part of it. */
export interface ReactCopy {
  readonly version: string;
  readonly slots: Map<string, Slot<PooledContainer>>;
  /** Its `react` is not shared under that name, so its other packages can serve no other container. */
  readonly isPrivate?: boolean;
}

/** One release of a module, with all the containers that it has loaded. */
export interface PooledRelease {
  readonly module: string;
  /** How many times it is running. */
  runs: number;
}

/** A container, as the others see it. */
export interface PooledContainer {
  readonly release: PooledRelease;
  reactCopy: ReactCopy;
  /** From then on it keeps that React. */
  hasTakenReact: boolean;
  /** Brings its share scopes up to date. */
  show(): void;
  /** Hears that another module runs one of its packages. */
  onPackageUsed(user: string): void;
}

/** One version of a package in one scope. The shell's have no scope, and are in all. */
export interface Share extends Slot<PooledContainer> {
  readonly scope?: string;
  readonly name: string;
  readonly version: string;
  /** Copies for the other Reacts, if it is bound to one. */
  readonly slotsByReact: Map<ReactCopy, Slot<PooledContainer>>;
  readonly users: Set<PooledContainer>;
}

export const isReact = (name: string) => /^react(-dom)?(\/|$)/.test(name);
const part = (version: string, index: number) => parseInt(version.split('.')[index] ?? '');
export const isSameMajor = (a: string, b: string) => part(a, 0) === part(b, 0);

/** Whether code that was built with one version may be expected to run on the other. */
export const isCompatible = (a: string, b: string) =>
  isSameMajor(a, b) && (part(a, 0) !== 0 || part(a, 1) === part(b, 1));

export function slotIn<Key>(slots: Map<Key, Slot<PooledContainer>>, key: Key): Slot<PooledContainer> {
  if (!slots.has(key)) slots.set(key, { offers: [] });
  return slots.get(key) as Slot<PooledContainer>;
}

/** All that the shell and the foreign remotes of one host offer each other. */
export function createPool() {
  const shell: ReactCopy = { version: shellInfo.versions.react ?? '', slots: new Map() };
  const reactCopies: ReactCopy[] = [];
  const containers = new Set<PooledContainer>();
  const shares: Share[] = Object.keys(shellShares)
    .filter((name) => !isReact(name))
    .map((name) => ({
      name,
      version: versionOf(name),
      offers: [],
      slotsByReact: new Map(),
      users: new Set<PooledContainer>(),
    }));
  const showAll = () => containers.forEach((pooled) => pooled.show());

  const releases = new WeakMap<Personal, PooledRelease>();
  /** Each module's latest. */
  const latest = new Map<string, PooledRelease>();
  const failed = new WeakSet<PooledContainer>();

  function addReactCopy(version: string): ReactCopy {
    const reactCopy = { version, slots: new Map() };
    reactCopies.push(reactCopy);
    return reactCopy;
  }

  return {
    shell,
    shares,
    containers,
    /** The container of each share scope. */
    owners: new WeakMap<object, PooledContainer>(),
    showAll,
    addReactCopy,

    findRelease(personal: Personal): PooledRelease {
      const { module } = personal;
      const release = releases.get(personal) ?? { module, runs: 0 };
      if (!releases.has(personal)) latest.set(module, release);
      releases.set(personal, release);
      return release;
    },

    /** Whether a container will be running beside this release. One that has failed won't, nor one that is replaced. */
    isBeside(pooled: PooledContainer, release: PooledRelease): boolean {
      const { module, runs } = pooled.release;
      if (pooled.release === release) return true;
      if (module === release.module || failed.has(pooled)) return false;
      const isAnotherRunning = [...containers].some(
        (other) => other.release.module === module && other.release.runs > 0,
      );
      return runs > 0 || (latest.get(module) === pooled.release && !isAnotherRunning);
    },

    /** The shell's React serves its whole major version. Another serves those who need no later features. */
    findReactCopy(version: string): ReactCopy {
      const serves = (reactCopy: ReactCopy) =>
        isSameMajor(reactCopy.version, version) && part(reactCopy.version, 1) >= part(version, 1);
      return isSameMajor(version, shell.version)
        ? shell
        : (reactCopies.find(serves) ?? addReactCopy(version));
    },

    findShare(scope: string, name: string, version: string): Share {
      const found = shares.find(
        (share) => share.scope === scope && share.name === name && share.version === version,
      );
      if (found) return found;
      const share = {
        scope,
        name,
        version,
        offers: [],
        slotsByReact: new Map(),
        users: new Set<PooledContainer>(),
      };
      shares.push(share);
      return share;
    },

    /** Takes back the offers of a container that has failed. A copy that is loaded stays. */
    withdraw(pooled: PooledContainer) {
      containers.delete(pooled);
      failed.add(pooled);
      for (const { offers } of [
        ...shares,
        ...[shell, ...reactCopies].flatMap(({ slots }) => [...slots.values()]),
      ])
        offers.splice(0, Infinity, ...offers.filter(({ from }) => from !== pooled));
      showAll();
    },
  };
}
export type Pool = ReturnType<typeof createPool>;
