import type { Command } from 'commander';
import { serve } from '../serve/serve.ts';

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description("serve a site's folder")
    .argument('<site>', 'the folder to serve')
    .option('--port <n>', 'the port; 0 picks a free one', '8080')
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .addHelpText('after', '\nExample:\n  mullion serve ./site --port 3000')
    .action(async (site: string, options: { port: string; host: string }) => {
      const { url } = await serve(site, options);
      console.log(`Serving at ${url}`);
    });
}
