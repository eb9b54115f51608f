import { shellInfo } from '@mullion/host/shell-info';
import { shellShares } from '@mullion/host/shell-shares';
import { versionOf } from '../../loader/create-share-scope.ts';
import type { Personal } from '../../loader/remote.ts';
import type { Slot } from './copies.ts';

/** One React, and the packages that are part of it. */
export interface Realm {
  readonly version: string;
  readonly slots: Map<string, Slot<Party>>;
}

/** One release of a module, with all the containers that it has loaded. */
export interface Tenant {
  readonly module: string;
  /** How many times it is running. */
  runs: number;
}

/** A container, as the others see it. */
export interface Party {
  readonly tenant: Tenant;
  realm: Realm;
  /** From then on its realm is fixed. */
  hasTakenReact: boolean;
  /** Brings its share scopes up to date. */
  show(): void;
  onLend(borrower: string): void;
}

/** One version of a package in one scope. The shell's have no scope, and are in all. */
export interface Share extends Slot<Party> {
  readonly scope?: string;
  readonly name: string;
  readonly version: string;
  /** Copies for the other Reacts, if it is bound to one. */
  readonly twins: Map<Realm, Slot<Party>>;
  readonly users: Set<Party>;
}

export const isReact = (name: string) => /^react(-dom)?(\/|$)/.test(name);
const part = (version: string, index: number) => parseInt(version.split('.')[index] ?? '');
export const isSameMajor = (a: string, b: string) => part(a, 0) === part(b, 0);

/** Whether code that was built with one version may be expected to run on the other. */
export const isCompatible = (a: string, b: string) =>
  isSameMajor(a, b) && (part(a, 0) !== 0 || part(a, 1) === part(b, 1));

export function slotIn<Key>(slots: Map<Key, Slot<Party>>, key: Key): Slot<Party> {
  if (!slots.has(key)) slots.set(key, { offers: [] });
  return slots.get(key) as Slot<Party>;
}

/** All that the shell and the foreign remotes of one host offer each other. */
export function createPool() {
  const shell: Realm = { version: shellInfo.versions.react ?? '', slots: new Map() };
  const realms: Realm[] = [];
  const parties = new Set<Party>();
  const shares: Share[] = Object.keys(shellShares)
    .filter((name) => !isReact(name))
    .map((name) => ({
      name,
      version: versionOf(name),
      offers: [],
      twins: new Map(),
      users: new Set<Party>(),
    }));
  const showAll = () => parties.forEach((party) => party.show());

  const tenants = new WeakMap<Personal, Tenant>();
  /** Each module's latest. */
  const newcomers = new Map<string, Tenant>();
  const failed = new WeakSet<Party>();

  function addRealm(version: string): Realm {
    const realm = { version, slots: new Map() };
    realms.push(realm);
    return realm;
  }

  return {
    shell,
    shares,
    parties,
    /** The party of each share scope. */
    owners: new WeakMap<object, Party>(),
    showAll,
    addRealm,

    findTenant(personal: Personal): Tenant {
      const { module } = personal;
      const tenant = tenants.get(personal) ?? { module, runs: 0 };
      if (!tenants.has(personal)) newcomers.set(module, tenant);
      tenants.set(personal, tenant);
      return tenant;
    },

    /** Whether a container will be running beside this release. One that has failed won't, nor one that is replaced. */
    isBeside(party: Party, tenant: Tenant): boolean {
      const { module, runs } = party.tenant;
      if (party.tenant === tenant) return true;
      if (module === tenant.module || failed.has(party)) return false;
      const isOutrun = [...parties].some((other) => other.tenant.module === module && other.tenant.runs > 0);
      return runs > 0 || (newcomers.get(module) === party.tenant && !isOutrun);
    },

    /** The shell's React serves its whole major version. Another serves those who need no later features. */
    findRealm(version: string): Realm {
      const serves = (realm: Realm) =>
        isSameMajor(realm.version, version) && part(realm.version, 1) >= part(version, 1);
      return isSameMajor(version, shell.version) ? shell : (realms.find(serves) ?? addRealm(version));
    },

    findShare(scope: string, name: string, version: string): Share {
      const found = shares.find(
        (share) => share.scope === scope && share.name === name && share.version === version,
      );
      if (found) return found;
      const share = { scope, name, version, offers: [], twins: new Map(), users: new Set<Party>() };
      shares.push(share);
      return share;
    },

    /** Takes back the offers of a container that has failed. A copy that is loaded stays. */
    withdraw(party: Party) {
      parties.delete(party);
      failed.add(party);
      for (const { offers } of [...shares, ...[shell, ...realms].flatMap(({ slots }) => [...slots.values()])])
        offers.splice(0, Infinity, ...offers.filter(({ from }) => from !== party));
      showAll();
    },
  };
}
export type Pool = ReturnType<typeof createPool>;
