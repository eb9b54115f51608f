import { Command } from 'commander';
import { createRequire } from 'node:module';
import { addBuildCommand } from './commands/add-build-command.ts';
import { addCreateCommand } from './commands/add-create-command.ts';
import { addDemoCommand } from './commands/add-demo-command.ts';
import { addServeCommand } from './commands/add-serve-command.ts';
import { addUpdateCommand } from './commands/add-update-command.ts';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
const program = new Command('mullion')
  .description('Creates, builds and releases the modules and shells of a Mullion site.')
  .version(version)
  .addHelpText('after', '\nExample:\n  mullion create tally');

addDemoCommand(program);
addCreateCommand(program);
addUpdateCommand(program);
addBuildCommand(program);
addServeCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`mullion: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
