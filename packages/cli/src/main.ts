import { Command } from 'commander';
import { createRequire } from 'node:module';
import { addBuildCommand } from './commands/add-build-command.ts';
import { addServeCommand } from './commands/add-serve-command.ts';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
const program = new Command('mullion')
  .description('Builds and serves the modules and shells of a Mullion site.')
  .version(version)
  .addHelpText('after', '\nExample:\n  mullion build --help');

addBuildCommand(program);
addServeCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`mullion: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
