import { CliError } from '../cli-error.ts';
import type { ManifestDocument } from '../site/manifest/manifest-file.ts';
import type { Storage } from '../storage/storage.ts';
import { findClashes, type Clash } from './find-clashes.ts';
import { createPartyReader, listParties, type Party, type ReadParty } from './read-parties.ts';

export interface ContractOptions {
  /** Whether to make a change although it breaks a contract. */
  readonly breakContracts?: boolean;
}

const isDescribed = ({ description }: ReadParty) => typeof description !== 'string';
const isForAll = ({ giver, taker }: Clash) => !giver.isCanary && !taker.isCanary;

function abridge(items: readonly string[], most: number, separator: string): string {
  const all = [...new Set(items)];
  return [...all.slice(0, most), ...(all.length > most ? [`and ${all.length - most} more`] : [])].join(
    separator,
  );
}

function noteUnchecked(parties: readonly ReadParty[]): string[] {
  const reasons = {
    unrecorded: 'no types are recorded, as in an older build or one of JavaScript',
    unreadable: 'the record of types is damaged, or comes from a later mullion',
  };
  return Object.entries(reasons).flatMap(([state, reason]) => {
    const labels = parties.filter(({ description }) => description === state).map(({ label }) => label);
    return labels.length > 0 ? `Contracts were not compared for ${abridge(labels, 5, ', ')}: ${reason}.` : [];
  });
}

function noteUnread({ label, description }: ReadParty): string[] {
  const files = typeof description === 'string' ? undefined : description.unread;
  return files
    ? [`Contracts were not compared where ${label} chooses a token as it runs: ${abridge(files, 5, ', ')}.`]
    : [];
}

/** Refuses a change of the manifest that sets two releases at odds over a contract, and gives warnings for the rest. */
export async function checkContracts(
  storage: Storage,
  before: ManifestDocument,
  after: ManifestDocument,
  { breakContracts = false }: ContractOptions = {},
): Promise<string[]> {
  const read = createPartyReader(storage);
  const [earlier, later] = [listParties(before), listParties(after)];
  // A canary has met every other release, so neither its promotion nor its end makes a new pair.
  const known = new Set(earlier.map(({ key }) => key));
  const isNew = ({ key }: Party) => !known.has(key);
  const arrivals = await read(later.filter(isNew));

  if (!arrivals.some(isDescribed)) {
    // That a build records nothing is news only if the one before it did.
    const silent = arrivals.filter(({ description }) => description === 'unrecorded');
    const replaced = await read(
      earlier.filter(({ name, isCanary }) => !isCanary && silent.some((each) => each.name === name)),
    );
    const wasDescribed = ({ name }: Party) =>
      replaced.some((each) => each.name === name && isDescribed(each));
    return noteUnchecked(
      arrivals.filter((party) => party.description === 'unreadable' || wasDescribed(party)),
    );
  }

  const parties = await read(later);
  const clashes = findClashes(parties, isNew);
  const breaks = clashes.filter(({ level }) => level === 'break');
  const old = breaks.length > 0 ? findClashes(await read(earlier)) : [];
  // What only a canary broke is still new to everyone else.
  const isOld = (clash: Clash) =>
    old.some((each) => each.key === clash.key && (isForAll(each) || !isForAll(clash)));
  const list = (some: Clash[]) =>
    `\n  ${abridge(
      some.map(({ message }) => message),
      20,
      '\n  ',
    )}`;
  const [kept, fresh] = [breaks.filter(isOld), breaks.filter((clash) => !isOld(clash))];
  if (fresh.length > 0 && !breakContracts) {
    throw new CliError(
      'CONTRACT_BROKEN',
      `This would break a contract, so the site is unchanged.${list(fresh)}\n` +
        'Keep the type, publish both sides together, or override this with --break-contracts.',
    );
  }

  const doubts = clashes.filter(({ level }) => level === 'doubt').map(({ subject }) => subject);
  const hasNeighbour = ({ name }: Party) => arrivals.some((each) => each.name !== name);
  return [
    ...(fresh.length > 0 ? [`This breaks a contract, as --break-contracts allows.${list(fresh)}`] : []),
    ...(kept.length > 0 ? [`A contract was broken before this change, and still is.${list(kept)}`] : []),
    ...(doubts.length > 0 ? [`Some types were not compared: ${abridge(doubts, 3, '; ')}.`] : []),
    ...arrivals.flatMap(noteUnread),
    ...noteUnchecked(parties.filter(hasNeighbour)),
  ];
}
