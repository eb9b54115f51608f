// A release is safe only if the store refuses a write whose condition does not hold. Stores differ in how they want
// to be asked, and some say yes to anything.
import { setTimeout } from 'node:timers/promises';
import { CliError } from '../cli-error.ts';
import type { Storage } from './storage.ts';

export type Condition = { readonly IfMatch: string } | { readonly IfNoneMatch: '*' };

/** `busy` is a write that ran into another. `malformed` carries the error for a store that takes no such condition. */
export type Verdict = 'written' | 'refused' | 'busy' | { readonly malformed: Error };

const probePath = '.probe';
const probe = Buffer.from('Mullion writes this to learn whether the store honours conditional writes.\n');
const wrongTag = '0'.repeat(32);

/** RFC 9110 and R2 want quotes, Ceph 16 matches only without them, and Amazon takes both. */
const spellings = [(tag: string) => `"${tag}"`, (tag: string) => tag];

export function createConditionalWrite(
  storage: Pick<Storage, 'address' | 'read' | 'delete'>,
  put: (path: string, bytes: Buffer, condition: Condition) => Promise<Verdict>,
): Storage['writeIf'] {
  let proof: Promise<typeof spellings> | undefined;
  let working: typeof spellings | undefined;

  const refuse = (flaw: string) =>
    new CliError(
      'STORE_UNSAFE',
      `${storage.address} ${flaw}, so one of two releases at once could be lost. The manifest is unchanged. Use a store with conditional writes, or publish into a folder and copy that.`,
    );

  async function ask(path: string, bytes: Buffer, condition: Condition) {
    for (let attempt = 1; ; attempt++) {
      const verdict = await put(path, bytes, condition);
      if (verdict !== 'busy' || attempt === 5) return verdict;
      await setTimeout(Math.random() * 20 * 2 ** attempt);
    }
  }

  /** Gives the spellings under which the store refuses a wrong tag. */
  async function prove() {
    const create = () => ask(probePath, probe, { IfNoneMatch: '*' });
    const first = await create();
    const again = first === 'written' ? await create() : first;
    if (typeof again === 'object') throw again.malformed;
    const verdicts = await Promise.all(
      spellings.map((spell) => ask(probePath, probe, { IfMatch: spell(wrongTag) })),
    );
    const sound = spellings.filter((_, at) => verdicts[at] === 'refused' || verdicts[at] === 'busy');
    if (again !== 'written' && sound.length > 0) return sound;

    await storage.delete(probePath).catch(() => {});
    if (again === 'written') throw refuse('ignores If-None-Match on a write');
    const [quoted] = verdicts;
    throw typeof quoted === 'object' ? quoted.malformed : refuse('ignores If-Match on a write');
  }

  async function replace(path: string, bytes: Buffer, tag: string) {
    const verdicts = [];
    for (const spell of working ?? (await proof) ?? []) {
      const verdict = await ask(path, bytes, { IfMatch: spell(tag) });
      if (verdict === 'written') {
        working = [spell];
        return verdict;
      }
      verdicts.push(verdict);
    }
    return verdicts.includes('busy') ? 'busy' : 'refused';
  }

  return async (path, bytes, tag) => {
    proof ??= prove().catch((error: unknown) => {
      proof = undefined;
      throw error;
    });
    await proof;
    if (tag === undefined) {
      const verdict = await ask(path, bytes, { IfNoneMatch: '*' });
      if (typeof verdict === 'object') throw verdict.malformed;
      return verdict === 'written';
    }
    // Twice, as a file may have been changed and changed back.
    for (let attempt = 0; attempt < 2; attempt++) {
      const verdict = await replace(path, bytes, tag);
      if (verdict !== 'refused' || working || (await storage.read(path))?.tag !== tag)
        return verdict === 'written';
    }
    throw refuse(`refuses If-Match on a write of ${path} though the ETag is right, with quotes or without`);
  };
}
