import type { Problem } from '@mullion/manifest';
import type { ManifestDocument } from '../site/manifest/manifest-file.ts';
import type { Storage } from '../storage/storage.ts';
import { findClashes } from './find-clashes.ts';
import { createPartyReader, listParties } from './read-parties.ts';

/** The contracts that a site's live releases and canaries break, for `check`. */
export async function findContractProblems(storage: Storage, document: ManifestDocument): Promise<Problem[]> {
  const parties = await createPartyReader(storage)(listParties(document));
  const problems: Problem[] = [];
  for (const { level, taker, message } of findClashes(parties))
    if (level === 'break')
      problems.push({ level: 'error', code: 'CONTRACT_BROKEN', module: taker.name, message });
  for (const { name, label } of parties.filter(({ description }) => description === 'unreadable')) {
    const message = `The contracts of ${label} were not checked: their record is damaged, or comes from a later mullion.`;
    problems.push({ level: 'warning', code: 'NOT_CHECKED', module: name, message });
  }
  return problems;
}
