import { InvalidArgumentError, type Command } from 'commander';
import { CliError } from '../cli-error.ts';
import type { PruneOptions } from '../site/prune.ts';
import type { PublishOptions } from '../site/publish.ts';
import { openStorage } from '../storage/open-storage.ts';
import { formatListing } from './format-listing.ts';
import { printReport } from './print-report.ts';

interface SiteOptions {
  readonly site: string;
  readonly json?: boolean;
}

function parseNumber(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a number, 0 or more.');
}

/** Each command imports its code as it runs, so that no other waits for it. */
export function addReleaseCommands(program: Command): void {
  const add = (usage: string, description: string, example: string) =>
    program
      .command(usage)
      .description(description)
      .requiredOption('--site <site>', 'the site: a folder, or s3://bucket/prefix')
      .option('--json', 'print the result as JSON')
      .addHelpText('after', `\nExample:\n  mullion ${example}`);

  add(
    'publish <dist>',
    'release the module or shell that was built into a folder',
    'publish dist --site s3://apps/calculator --canary 25\n' +
      '  mullion publish dist --site ./site --name claims --release 2.1.0 --region MainRegion',
  )
    .option('--canary <percent>', 'release it to this percentage of browsers only', (text) =>
      parseNumber(text.replace(/%$/, '')),
    )
    .option('--setup <script>', "a script that gets the browser's page first, as to sign in")
    .option('--no-verify', 'do not try it in a headless browser first')
    .optionsGroup('For a build of another bundler, which has an mf-manifest.json:')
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
    .action(async (dist: string, options: SiteOptions & PublishOptions) => {
      const { publish } = await import('../site/publish.ts');
      printReport(await publish(await openStorage(options.site), dist, options), options);
    });

  add('promote <name>', "give a module's canary to everyone", 'promote math --site ./site').action(
    async (name: string, options: SiteOptions) => {
      const { promote } = await import('../site/promote.ts');
      printReport(await promote(await openStorage(options.site), name), options);
    },
  );

  add(
    'rollback <name>',
    "take back a module's canary, or else the live release of a module or of 'shell'",
    'rollback math --site ./site',
  ).action(async (name: string, options: SiteOptions) => {
    const { rollback } = await import('../site/rollback.ts');
    printReport(await rollback(await openStorage(options.site), name), options);
  });

  add('remove <name>', 'take a module out of the site', 'remove math --site ./site').action(
    async (name: string, options: SiteOptions) => {
      const { remove } = await import('../site/remove.ts');
      printReport(await remove(await openStorage(options.site), name), options);
    },
  );

  add('list', "show the site's releases", 'list --site ./site --json').action(
    async (options: SiteOptions) => {
      const { listSite } = await import('../site/list-site.ts');
      const listing = await listSite(await openStorage(options.site));
      const warnings = listing.problems.map(({ message }) => message);
      printReport({ message: formatListing(listing), warnings }, options, listing);
    },
  );

  add('check', 'verify the manifest, and the files of each release in it', 'check --site ./site').action(
    async (options: SiteOptions) => {
      const { checkSite } = await import('../site/check-site.ts');
      const problems = await checkSite(await openStorage(options.site));
      const messages = (wanted: string) =>
        problems.filter(({ level }) => level === wanted).map(({ message }) => message);
      const errors = messages('error');
      const ok = errors.length === 0;
      printReport({ message: ok ? 'The site is sound.' : '', warnings: messages('warning') }, options, {
        ok,
        problems,
      });
      if (!ok) throw new CliError('SITE_UNSOUND', ['The site has errors.', ...errors].join('\n  '));
    },
  );

  add(
    'scan',
    'list the folders that were dropped into modules/, and drop entries whose folder is gone',
    'scan --site ./site',
  ).action(async (options: SiteOptions) => {
    const { scan } = await import('../site/scan.ts');
    printReport(await scan(await openStorage(options.site)), options);
  });

  add('prune', 'delete old releases', 'prune --site ./site --dry-run')
    .option('--days <n>', 'keep the releases that were replaced within so many days', parseNumber, 7)
    .option('--dry-run', 'only show what would be deleted')
    .action(async (options: SiteOptions & PruneOptions) => {
      const { prune } = await import('../site/prune.ts');
      const result = await prune(await openStorage(options.site), options);
      const lines = result.deleted.map(
        (folder) => `${options.dryRun ? 'Would delete' : 'Deleted'} ${folder}`,
      );
      printReport({ message: lines.join('\n') || 'Nothing to delete.', warnings: [] }, options, result);
    });
}
