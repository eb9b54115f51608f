import { Command } from 'commander';
import { createRequire } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import { addBuildCommand } from './commands/add-build-command.ts';
import { addCreateCommand } from './commands/add-create-command.ts';
import { addDemoCommand } from './commands/add-demo-command.ts';
import { addDevCommand } from './commands/add-dev-command.ts';
import { addReleaseCommands } from './commands/add-release-commands.ts';
import { addServeCommand } from './commands/add-serve-command.ts';
import { addUpdateCommand } from './commands/add-update-command.ts';
import { printable } from './commands/print-report.ts';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
const program = new Command('mullion')
  .description('Creates, builds and releases the modules and shells of a Mullion site.')
  .version(version)
  .addHelpText('after', '\nExample:\n  mullion create tally');

addDemoCommand(program);
addCreateCommand(program);
addUpdateCommand(program);
addDevCommand(program);
addBuildCommand(program);
addServeCommand(program);
addReleaseCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  const message = stripVTControlCharacters(error instanceof Error ? error.message : String(error));
  console.error(`mullion: ${printable(message.replaceAll('\t', '  ').replaceAll('\r\n', '\n'))}`);
  process.exitCode = 1;
}
