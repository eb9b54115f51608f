// What the commands that work on a site have in common.
import { Option, type Command } from 'commander';
import type { ChangeOptions, Outcome } from '../site/manifest/update-manifest.ts';
import { openStorage } from '../storage/open-storage.ts';
import type { Storage } from '../storage/storage.ts';
import { findActor } from './find-actor.ts';
import { printReport } from './print-report.ts';
import { showProgress, type Progress } from './show-progress.ts';

export interface SiteOptions {
  readonly site: string;
  readonly json?: boolean;
}

/** Runs a command that changes the manifest, and prints its outcome. */
export async function change<Options extends ChangeOptions>(
  options: SiteOptions & Options,
  work: (storage: Storage, options: Options & { onProgress: Progress }) => Promise<Outcome>,
) {
  const storage = await openStorage(options.site);
  const author = { by: options.by || findActor(), note: options.note || undefined };
  const outcome = await showProgress((onProgress) => work(storage, { ...options, ...author, onProgress }));
  const message = [outcome.message, outcome.startup?.sentence].filter(Boolean).join('\n');
  printReport({ ...outcome, message }, options, outcome);
}

export const despiteFreeze = () => new Option('--despite-freeze', 'go ahead even if the site is frozen');

export function createAdders(program: Command) {
  const add = (
    usage: string,
    description: string,
    example: string,
    places = 'a folder, or s3://bucket/prefix',
  ) =>
    program
      .command(usage)
      .description(description)
      .requiredOption('--site <site>', `the site: ${places}`)
      .option('--json', 'print the result as JSON')
      .addHelpText('after', `\nExample:\n  mullion ${example}`);
  const addChange = (usage: string, description: string, example: string, { passesFreeze = false } = {}) =>
    add(usage, description, example)
      .option('--dry-run', 'only check the change and show it')
      .option('--by <name>', "who history names (default: the CI's actor, or else the user)")
      .option('--note <text>', 'a remark for history')
      // In an emergency, a flag that was not needed must not stop the command.
      .addOption(despiteFreeze().hideHelp(passesFreeze));
  return { add, addChange };
}

export const breakContracts = [
  '--break-contracts',
  'go ahead although another module could not read its events, commands or services',
] as const;
