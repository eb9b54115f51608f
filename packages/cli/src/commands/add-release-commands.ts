import type { Command } from 'commander';
import { CliError } from '../cli-error.ts';
import type { PruneOptions } from '../site/commands/prune.ts';
import type { PublishOptions } from '../site/commands/publish.ts';
import type { RollbackOptions } from '../site/commands/rollback.ts';
import type { ChangeOptions } from '../site/manifest/update-manifest.ts';
import { openStorage } from '../storage/open-storage.ts';
import { formatChanges, formatListing } from './format-listing.ts';
import { parseNumber, parseText } from './parse-flags.ts';
import { printReport } from './print-report.ts';
import { showProgress } from './show-progress.ts';
import { breakContracts, change, createAdders, despiteFreeze, type SiteOptions } from './site-command.ts';

/** Each command imports its code as it runs, so that no other waits for it. */
export function addReleaseCommands(program: Command): void {
  const { add, addChange } = createAdders(program);
  const anywhere = 'a folder, s3://bucket/prefix, or its URL';

  addChange(
    'publish <dist> [more...]',
    "release the module or shell that was built into a folder, or another site's NAME@VERSION; several go together",
    'publish dist --site s3://apps/calculator --canary 25\n' +
      '  mullion publish cart/dist badge/dist --site ./site --preview pr-7\n' +
      '  mullion publish math@1.2.0 --from s3://apps/staging --site s3://apps/calculator\n' +
      '  mullion publish dist --site ./site --name claims --release 2.1.0 --region MainRegion',
  )
    .option('--canary <percent>', 'release it to this percentage of browsers only', (text) =>
      parseNumber(text.replace(/%$/, '')),
    )
    .option('--preview <name>', 'release nothing, but make it a preview that ?mullion-preview=NAME opens')
    .option('--setup <script>', "a script that gets the browser's page first, as to sign in")
    .option('--no-verify', 'do not try it in a headless browser first')
    .option('--from <site>', 'take NAME@VERSION from this site, in place of a folder')
    .option('--take-over', 'replace a module of the same name that comes from another package')
    .option(...breakContracts)
    .optionsGroup('For a build of another bundler, which has an mf-manifest.json or a remoteEntry.js:')
    .option('--name <name>', "the module's name")
    .option('--release <version>', "this release's version")
    .option('--region <region>', 'the region to show it in')
    .option('--title <title>', "its view's title (default: its name)")
    .option('--view <id>', "its view's id (default: its name)")
    .option('--path <path>', "the path that its view owns (default: the live release's)")
    .option(
      '--order <number>',
      "its view's place among the others (default: the live release's)",
      parseNumber,
    )
    .option('--expose <path>', 'what to show, if it exposes several things')
    .option('--container <name>', 'the global name of its remoteEntry.js, if it has no mf-manifest.json')
    .action(
      async (dist: string, more: string[], given: SiteOptions & PublishOptions & { preview?: string }) => {
        const { publish } = await import('../site/commands/publish.ts');
        const { publishPreview } = await import('../site/previews/publish-preview.ts');
        const [dists, { preview }] = [[dist, ...more], given];
        await change(given, (storage, options) =>
          preview === undefined
            ? publish(storage, dists, options)
            : publishPreview(storage, dists, preview, options),
        );
      },
    );

  addChange(
    'promote <name>',
    "give a module's canary to everyone",
    'promote math --site ./site --expect 1.2.0',
  )
    .option('--expect <version>', 'refuse unless the canary has this version', parseText)
    .action(async (name: string, given: SiteOptions & RollbackOptions) => {
      const { promote } = await import('../site/commands/promote.ts');
      await change(given, (storage, options) => promote(storage, name, options));
    });

  addChange(
    'rollback <name>',
    "take back a module's canary, or else the live release of a module or of 'shell', or else a module's removal",
    'rollback math --site ./site --expect 1.2.0 --note "Totals are wrong"',
    { passesFreeze: true },
  )
    .option('--expect <version>', 'refuse unless this is the version that is taken back', parseText)
    .option(...breakContracts)
    .option('--to <version>', 'go back to this version (default: the last good one)', parseText)
    .action(async (name: string, given: SiteOptions & RollbackOptions) => {
      const { rollback } = await import('../site/commands/rollback.ts');
      await change(given, (storage, options) => rollback(storage, name, options));
    });

  addChange(
    'remove <name>',
    'take a module out of the site',
    'remove math --site ./site\n  mullion remove --preview pr-7 --site ./site',
  )
    .option('--preview', 'end the preview of that name')
    .action(async (name: string, given: SiteOptions & ChangeOptions) => {
      const { remove } = await import('../site/commands/remove.ts');
      await change(given, (storage, options) => remove(storage, name, options));
    });

  add('list', "show the site's releases", 'list --site ./site --json', anywhere).action(
    async (options: SiteOptions) => {
      const { listSite } = await import('../site/commands/list-site.ts');
      const listing = await listSite(await openStorage(options.site, { mayBeUrl: true }));
      const warnings = listing.problems.map(({ message }) => message);
      printReport({ message: formatListing(listing), warnings }, options, listing);
    },
  );

  add(
    'history [name]',
    "show what has changed in the site, a module or 'shell', when, and by whom",
    'history math --site ./site',
  )
    .option('--limit <n>', 'show so many changes at most', parseNumber, 20)
    .action(async (name: string | undefined, options: SiteOptions & { limit: number }) => {
      const { listChanges } = await import('../site/commands/list-changes.ts');
      const result = await listChanges(await openStorage(options.site), name, options);
      printReport({ message: formatChanges(result), warnings: [] }, options, result);
    });

  add(
    'check',
    "verify the manifest and the files of each release in it, and at a URL, the server's headers",
    'check --site ./site\n  mullion check --site https://apps.example.com/calculator/',
    anywhere,
  ).action(async (options: SiteOptions) => {
    const { checkSite } = await import('../site/commands/check-site.ts');
    const storage = await openStorage(options.site, { mayBeUrl: true });
    const problems = await showProgress((onProgress) => checkSite(storage, { onProgress }));
    const messages = (wanted: string) =>
      problems.filter(({ level }) => level === wanted).map(({ message }) => message);
    const errors = messages('error');
    const ok = errors.length === 0;
    const error = ok
      ? undefined
      : { code: 'SITE_UNSOUND', message: ['The site has errors.', ...errors].join('\n  ') };
    printReport({ message: ok ? 'The site is sound.' : '', warnings: messages('warning') }, options, {
      ok,
      problems,
      error,
    });
    if (error) throw Object.assign(new CliError(error.code, error.message), { isInJson: true });
  });

  addChange(
    'scan',
    'list the folders that were dropped into modules/, and drop entries whose folder is gone',
    'scan --site ./site',
  ).action(async (given: SiteOptions & ChangeOptions) => {
    const { scan } = await import('../site/commands/scan.ts');
    await change(given, scan);
  });

  add('prune', 'delete old releases and previews', 'prune --site ./site --history 90 --dry-run')
    .option(
      '--days <n>',
      'keep the releases that were replaced, and the previews that were published, within so many days',
      parseNumber,
      7,
    )
    .option('--history <days>', 'also delete the manifests in history/ that are older than this', parseNumber)
    .option('--dry-run', 'only show what would be deleted')
    .addOption(despiteFreeze())
    .action(async (options: SiteOptions & PruneOptions) => {
      const { prune } = await import('../site/commands/prune.ts');
      const storage = await openStorage(options.site);
      const result = await showProgress((onProgress) => prune(storage, { ...options, onProgress }));
      const { length } = result.trimmed;
      const manifests =
        length === 0 ? [] : [`${length} earlier ${length === 1 ? 'manifest' : 'manifests'} in history/`];
      const lines = [...result.deleted, ...manifests].map(
        (what) => `${options.dryRun ? 'Would delete' : 'Deleted'} ${what}`,
      );
      printReport({ message: lines.join('\n') || 'Nothing to delete.', warnings: [] }, options, result);
    });
}
