import { Option, type Command } from 'commander';
import type { SetOptions } from '../site/commands/set.ts';
import type { ChangeOptions } from '../site/manifest/update-manifest.ts';
import { breakContracts, change, createAdders, type SiteOptions } from './site-command.ts';

type Given = SiteOptions & ChangeOptions;

/** The commands that change how a site runs, and none of its releases. */
export function addSettingCommands(program: Command): void {
  const { addChange } = createAdders(program);

  addChange(
    'set <words...>',
    'change settings of the site, or of the module NAME; a value is JSON if it parses, or else text',
    'set api=/v2 pollSeconds=60 --site ./site\n' +
      '  mullion set math digits=4 --site ./site\n' +
      '  mullion set math --load on-demand --site ./site',
  )
    .usage('[options] [NAME] KEY=VALUE...')
    .addOption(
      new Option('--load <when>', 'when the module is fetched').choices(['startup', 'idle', 'on-demand']),
    )
    .action(async (words: string[], given: SiteOptions & SetOptions) => {
      const { set } = await import('../site/commands/set.ts');
      await change(given, (storage, options) => set(storage, words, options));
    });

  addChange(
    'unset <words...>',
    'delete settings of the site, or of the module NAME',
    'unset api --site ./site\n  mullion unset math digits --site ./site',
  )
    .usage('[options] [NAME] KEY...')
    .action(async (words: string[], given: Given) => {
      const { unset } = await import('../site/commands/unset.ts');
      await change(given, (storage, options) => unset(storage, words, options));
    });

  addChange(
    'disable <name>',
    'switch a module off, even if others depend on it or the site is frozen',
    'disable math --site ./site --note "Totals are wrong"',
    { passesFreeze: true },
  ).action(async (name: string, given: Given) => {
    const { disable } = await import('../site/commands/disable.ts');
    await change(given, (storage, options) => disable(storage, name, options));
  });

  addChange('enable <name>', 'switch a module on again', 'enable math --site ./site')
    .option(...breakContracts)
    .action(async (name: string, given: Given) => {
      const { enable } = await import('../site/commands/enable.ts');
      await change(given, (storage, options) => enable(storage, name, options));
    });

  addChange(
    'freeze',
    "refuse each change but a rollback, 'disable' and a preview, for the reason in --note",
    'freeze --site ./site --note "Stocktaking until Monday"',
    { passesFreeze: true },
  ).action(async (given: Given) => {
    const { freeze } = await import('../site/commands/freeze.ts');
    await change(given, freeze);
  });

  addChange('unfreeze', 'end a freeze', 'unfreeze --site ./site', { passesFreeze: true }).action(
    async (given: Given) => {
      const { unfreeze } = await import('../site/commands/freeze.ts');
      await change(given, unfreeze);
    },
  );
}
