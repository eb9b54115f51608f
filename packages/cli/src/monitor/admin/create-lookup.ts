import pMap from 'p-map';
import { within } from '../within.ts';

export interface Lookup<Key, Value> {
  /** Looks up what is missing or stale, but waits only so long for a slow site. */
  refresh(keys: readonly Key[]): Promise<unknown>;
  get(key: Key): Value | undefined;
}

/**
 * Remembers what the site has said about each record, for as long as the ledger has that. `lifetime` gives the
 * milliseconds for which an answer holds, given the time since the record was first asked about.
 */
export function createLookup<Key extends object, Value>(
  find: (key: Key) => Promise<Value>,
  lifetime: (value: Value | undefined, age: number) => number,
): Lookup<Key, Value> {
  const answers = new WeakMap<Key, { value?: Value; since: number; until: number }>();
  let round: Promise<unknown> = Promise.resolve();
  let queued = 0;

  const isStale = (key: Key) => (answers.get(key)?.until ?? 0) <= performance.now();

  async function ask(key: Key) {
    const { since = performance.now(), value: earlier } = answers.get(key) ?? {};
    const value = await find(key).catch(() => earlier);
    const now = performance.now();
    answers.set(key, { value, since, until: now + lifetime(value, now - since) });
  }

  return {
    refresh(keys) {
      // Rounds take turns, and while the site hangs, no more of them line up.
      if (queued < 2) {
        queued++;
        round = round.then(() => pMap(keys.filter(isStale), ask, { concurrency: 4 })).finally(() => queued--);
      }
      return within(1500, round);
    },
    get: (key) => answers.get(key)?.value,
  };
}
