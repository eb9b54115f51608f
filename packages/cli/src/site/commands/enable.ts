import { CliError } from '../../cli-error.ts';
import { checkContracts, type ContractOptions } from '../../contracts/check-contracts.ts';
import type { Storage } from '../../storage/storage.ts';
import { describeRelease, getEntry, withEntry } from '../manifest/entries.ts';
import { findNewBreakage, refuseBreakage } from '../manifest/find-breakage.ts';
import type { ManifestFile } from '../manifest/manifest-file.ts';
import {
  updateManifest,
  type Change,
  type ChangeOptions,
  type Outcome,
} from '../manifest/update-manifest.ts';
import { findDamage } from '../releases/find-damage.ts';
import { readShellRecord } from '../releases/shell-releases.ts';
import { warnOfBudget } from '../startup/weigh-startup.ts';

/** Switches a module on again, if it can run in the site as that is now. */
export function enable(
  storage: Storage,
  name: string,
  options: ChangeOptions & ContractOptions = {},
): Promise<Outcome> {
  async function decide(file: ManifestFile): Promise<Change> {
    if (name === 'shell') throw new CliError('SHELL_REQUIRED', 'The shell is never switched off.');
    const entry = getEntry(file, name);
    if (entry.enabled !== false) return { message: `${name} is already switched on.` };
    const next = withEntry(file, { ...entry, enabled: undefined });
    refuseBreakage(`Switching ${name} on`, await findNewBreakage(file.document, next, name));
    const shell = await readShellRecord(storage, next.shell?.version);
    // A neighbour may have changed its types while this was off.
    const warnings = await checkContracts(storage, file.document, next, options);
    for (const release of entry.canary ? [entry, entry.canary] : [entry]) {
      // A storage does not know the page's own origin, so this is no certain fault.
      const origin = URL.parse(release.entry)?.origin;
      if (origin && shell && !shell.release.allowedOrigins.includes(origin))
        warnings.push(
          `The shell does not allow ${origin}, so ${name} runs only if that is the page's own origin.`,
        );
      const damage = await findDamage(storage, release);
      if (damage)
        throw new CliError(
          'RELEASE_GONE',
          `${name} ${describeRelease(release)} would not run. ${damage} Publish it again, or roll it back.`,
        );
    }
    // It is how an emergency ends, so the budget does not hold it up.
    warnings.push(...(await warnOfBudget(storage, next)));
    return { next, warnings, message: `Switched ${name} on.` };
  }
  return updateManifest(storage, decide, { ...options, command: 'enable' });
}
