import type { Command } from 'commander';

export function addDevCommand(program: Command): void {
  program
    .command('dev')
    .description('run modules or a shell, rebuilt on save, inside a site or a bare harness')
    .argument('[dirs...]', 'the folders of modules, and of one shell at most (default: this folder)')
    .option('--site <site>', 'a folder, an http(s) URL or s3://bucket/prefix; it is only read')
    .option('--port <n>', 'the port; 0 picks a free one (default: 8080, or a free one if that is taken)')
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option(
      '--proxy <path=url>',
      'pass a path on to a backend, WebSockets too; may be repeated',
      (route: string, earlier: string[] = []) => [...earlier, route],
    )
    .addHelpText(
      'after',
      '\nExample:\n  mullion dev --site https://example.com/app/ --proxy /api=http://127.0.0.1:3000\n  mullion dev ../shell ../orders ../customers',
    )
    .action(
      async (
        dirs: string[],
        { port, ...options }: { site?: string; port?: string; host: string; proxy?: string[] },
      ) => {
        process.env.NODE_ENV = 'development';
        const { closeOnSignal } = await import('../dev/close-on-signal.ts');
        const { startDev } = await import('../dev/start-dev.ts');
        const folders = (dirs.length > 0 ? dirs : [process.cwd()]).map((folder) => ({ folder }));
        const start = (port: string) => startDev({ ...options, port, folders, log: console.error });
        // The site that is being developed against is often served on 8080 itself.
        const server = await start(port ?? '8080').catch((error: { code?: string }) => {
          if (port === undefined && error.code === 'PORT_IN_USE') return start('0');
          throw error;
        });
        closeOnSignal(server);
        console.log(`Developing at ${server.url}`);
      },
    );
}
