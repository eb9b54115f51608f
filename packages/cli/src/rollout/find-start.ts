import type { ModuleEntry } from '@mullion/manifest';
import { CliError } from '../cli-error.ts';
import { getCanaryEntry } from '../site/commands/promote.ts';
import type { GuardedOptions } from '../site/manifest/assert-expected.ts';
import { describeRelease } from '../site/manifest/entries.ts';
import type { ManifestFile } from '../site/manifest/manifest-file.ts';
import type { Position } from './choose-move.ts';

/** The entry that a rollout begins with. Throws if no reports could ever decide on its canary. */
export function findStart(
  file: ManifestFile,
  name: string,
  options: GuardedOptions,
): { entry: ModuleEntry; position: Position } {
  const { entry, canary } = getCanaryEntry(file, name, 'roll out', options);
  const monitor = file.document.settings?.monitor;
  if (typeof monitor !== 'string' || monitor === '') {
    throw new CliError(
      'NO_MONITOR',
      "The site has no settings.monitor, so no page reports. Name a monitor's intake with 'mullion set monitor=URL'.",
    );
  }
  const refuse = (why: string) =>
    new CliError(
      'CANARY_NOT_COMPARABLE',
      `The canary ${name} ${describeRelease(canary)} can't be judged: ${why}`,
    );
  if (!canary.version || !entry.version)
    throw refuse(`${canary.version ? 'the live release' : 'it'} has no version, and reports go by version.`);
  if (canary.version === entry.version) throw refuse('the live release has the same version.');
  if (entry.enabled === false) throw refuse('the module is switched off, so no browser runs it.');
  if (canary.percent === 100)
    throw refuse("at 100 %, no browser runs the live release. Lower it with 'mullion publish --canary'.");
  return { entry, position: { name, live: entry.version, canary: canary.version, percent: canary.percent } };
}
