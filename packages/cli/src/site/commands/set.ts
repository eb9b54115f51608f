import type { ModuleEntry } from '@mullion/manifest';
import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import { listAdjustments, showValue } from '../history/adjustments.ts';
import type { ManifestFile } from '../manifest/manifest-file.ts';
import {
  updateManifest,
  type Change,
  type ChangeOptions,
  type Outcome,
} from '../manifest/update-manifest.ts';
import { checkSetting } from '../settings/check-setting.ts';
import { findHolder } from '../settings/find-holder.ts';
import { parseAssignment } from '../settings/parse-assignment.ts';
import { warnOfBudget, weighStartup } from '../startup/weigh-startup.ts';

export interface SetOptions extends ChangeOptions {
  readonly load?: ModuleEntry['load'];
}

/** Changes settings of the site or of a module. `words` are `[NAME] KEY=VALUE…`. */
export async function set(
  storage: Storage,
  words: readonly string[],
  options: SetOptions = {},
): Promise<Outcome> {
  const { load } = options;
  const name = words[0]?.includes('=') ? undefined : words[0];
  const assignments = words.slice(name === undefined ? 0 : 1).map(parseAssignment);
  if (load && name === undefined)
    throw new CliError('INVALID_USAGE', `--load is for a module, as in 'mullion set NAME --load ${load}'.`);
  if (!load && assignments.length === 0)
    throw new CliError('INVALID_USAGE', "Say what to set, as in 'mullion set [NAME] KEY=VALUE'.");
  const values = new Map(assignments.map(({ key, value }) => [key, value]));
  if (values.size < assignments.length) {
    const repeated = assignments.find(
      ({ key }, at) => assignments.findIndex((each) => each.key === key) < at,
    );
    throw new CliError('INVALID_SETTING', `${repeated?.key} is given twice. Give it one value.`);
  }
  const doubts = assignments.flatMap(({ key, value, warning }) => [
    ...checkSetting(key, value, name),
    ...(warning ? [warning] : []),
  ]);
  const parts = [
    ...assignments.map(({ key, value }) => `${key}=${showValue(value)}`),
    ...(load ? [`--load ${load}`] : []),
  ].join(', ');

  async function decide(file: ManifestFile): Promise<Change> {
    const holder = findHolder(file, name);
    const next = holder.with({ ...holder.settings, ...Object.fromEntries(values) }, load);
    if (listAdjustments(file.document, next, 0).length === 0)
      return { message: `Nothing to change: ${holder.label} already has ${parts}.`, warnings: doubts };

    const warnings = [...doubts];
    if (values.has('startupBudgetKb')) warnings.push(...(await warnOfBudget(storage, next)));
    if (values.get('sourceMaps') === 'private')
      warnings.push('The source maps of earlier releases stay public until you publish each again.');
    const startup = load && (await weighStartup(storage, file.document, next));
    return { next, warnings, startup, message: `Updated ${holder.label}: ${parts}.` };
  }
  return updateManifest(storage, decide, { ...options, command: 'set' });
}
