import { Option, type Command } from 'commander';
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fillEmptyFolder } from '../create/fill-empty-folder.ts';
import { findPackedCli } from '../create/find-packed-cli.ts';

export function addDemoCommand(program: Command): void {
  program
    .command('demo')
    .description('serve the calculator, an application built on Mullion')
    .option('--port <n>', 'the port; 0 picks a free one', '8080')
    .addOption(
      new Option('--out <dir>', 'copy its site into a new folder instead, to publish to').conflicts('port'),
    )
    .addHelpText('after', '\nExample:\n  mullion demo --port 3000')
    .action(async ({ port, out }: { port: string; out?: string }) => {
      const site = join(findPackedCli(), 'assets/demo');
      if (out !== undefined) {
        fillEmptyFolder(resolve(out), () => cpSync(site, resolve(out), { recursive: true }));
        return console.log(`Copied the calculator's site into ${resolve(out)}`);
      }
      const { serve } = await import('../serve/serve.ts');
      const { url } = await serve(site, { port });
      console.log(`Serving the calculator at ${url}`);
    });
}
