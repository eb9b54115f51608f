import { Command, CommanderError } from 'commander';
import { createRequire } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import { addBuildCommand } from './commands/add-build-command.ts';
import { addCreateCommand } from './commands/add-create-command.ts';
import { addDemoCommand } from './commands/add-demo-command.ts';
import { addDevCommand } from './commands/add-dev-command.ts';
import { addHealthCommands } from './commands/add-health-commands.ts';
import { addMonitorCommand } from './commands/add-monitor-command.ts';
import { addReleaseCommands } from './commands/add-release-commands.ts';
import { addServeCommand } from './commands/add-serve-command.ts';
import { addSettingCommands } from './commands/add-setting-commands.ts';
import { addTraceCommand } from './commands/add-trace-command.ts';
import { addUpdateCommand } from './commands/add-update-command.ts';
import { printable, printReport } from './commands/print-report.ts';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
const program = new Command('mullion')
  .description('Creates, builds and releases the modules and shells of a Mullion site.')
  .version(version)
  .exitOverride()
  .addHelpText('after', '\nExample:\n  mullion create tally');

addDemoCommand(program);
addCreateCommand(program);
addUpdateCommand(program);
addDevCommand(program);
addBuildCommand(program);
addServeCommand(program);
addReleaseCommands(program);
addSettingCommands(program);
addMonitorCommand(program);
addHealthCommands(program);
addTraceCommand(program);

function fail(error: unknown) {
  const isOfUsage = error instanceof CommanderError;
  process.exitCode = isOfUsage ? error.exitCode : 1;
  if (process.exitCode === 0) return;
  const text = stripVTControlCharacters(error instanceof Error ? error.message : String(error));
  const message = text.replaceAll('\t', '  ').replaceAll('\r\n', '\n');
  // Commander has printed its own.
  if (!isOfUsage) console.error(`mullion: ${printable(message)}`);

  const { code, isInJson } = Object(error) as { code?: unknown; isInJson?: boolean };
  if (isInJson || !process.argv.includes('--json')) return;
  const failure = isOfUsage
    ? { code: 'INVALID_USAGE', message: message.replace(/^error: /, '') }
    : { code: typeof code === 'string' ? code : 'FAILED', message };
  printReport({ message, warnings: [] }, { json: true }, { ok: false, error: failure });
}

await program.parseAsync().catch(fail);
