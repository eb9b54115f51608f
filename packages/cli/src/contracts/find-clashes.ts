import { compareShapes, type Finding } from './compare-shapes.ts';
import type { Contract } from './description.ts';
import type { Party, ReadParty } from './read-parties.ts';

export interface Clash {
  readonly level: Finding['level'];
  readonly giver: Party;
  readonly taker: Party;
  /** The same for one fault between two modules, whatever their versions. */
  readonly key: string;
  /** The contract, the field and what is the matter with it. */
  readonly subject: string;
  readonly message: string;
}

const verbs = {
  event: ['sends', 'hears'],
  command: ['executes', 'handles'],
  service: ['provides', 'uses'],
  collection: ['adds to', 'reads'],
} as const;

const mayMeet = (a: Contract, b: Contract) => a.name === b.name || a.name === null || b.name === null;

/** Compares what each release gives with what the other modules take, for the pairs with a release that `matters`. */
export function findClashes(
  parties: readonly ReadParty[],
  matters: (party: Party) => boolean = () => true,
): Clash[] {
  const sides = new Map<string, { party: Party; contract: Contract }[]>();
  for (const party of parties) {
    for (const contract of typeof party.description === 'string' ? [] : party.description.contracts) {
      const key = `${contract.kind} ${contract.id}`;
      if (!sides.get(key)?.push({ party, contract })) sides.set(key, [{ party, contract }]);
    }
  }

  const clashes = new Map<string, Clash>();
  for (const all of sides.values()) {
    const takers = all.filter(({ contract }) => contract.role === 'takes');
    for (const { party: giver, contract: given } of all.filter(({ contract }) => contract.role === 'gives')) {
      for (const { party: taker, contract: taken } of takers) {
        // A page runs one release of a module.
        if (giver.name === taker.name || !(matters(giver) || matters(taker)) || !mayMeet(given, taken))
          continue;
        const [gives, takes] = verbs[given.kind];
        const what = `the ${given.kind} '${given.id}'`;
        for (const { level, path, text } of compareShapes(given.type, taken.type)) {
          const fault = `${path ? `'${path}'` : 'its value'} ${text}`;
          const message = `${giver.label} ${gives} ${what}, and ${taker.label} ${takes} it: ${fault}.`;
          const subject = `in ${what}, ${fault}`;
          clashes.set(message, {
            level,
            giver,
            taker,
            key: `${giver.name} ${taker.name} ${subject}`,
            subject,
            message,
          });
        }
      }
    }
  }
  return [...clashes.values()];
}
