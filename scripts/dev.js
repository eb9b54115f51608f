import { join } from 'node:path';
import { root } from './workspace/root.js';
import { runScript } from './workspace/run-script.js';
import { setUp } from './workspace/set-up.js';

const usage = `Usage: npm run dev [-- APPLICATION]

Serves an application (default: calculator) on PORT (default: 8080; 0 picks a free one), and builds its
shell and each of its modules again at every save.

Example:
  PORT=3000 npm run dev`;

/**
 * The application's own server, as the site that the local builds are laid over.
 * @param {string} application
 */
async function startBackend(application) {
  const { buildSite } = await import('./sites/build-site.js');
  const { serveApplication } = await import('./sites/serve-application.js');
  const site = join(root, '.cache/sites', application);
  await buildSite(application, site, { local: true, keepsPublished: true, log: console.error });
  return serveApplication(application, site, { port: 0 });
}

await runScript(async () => {
  const args = process.argv.slice(2);
  if (args.includes('--help') || args.includes('-h')) return console.log(usage);
  const [application = 'calculator'] = args;
  if (args.length > 1) throw new Error(usage);

  const { readApplication } = await import('./sites/read-application.js');
  const { shell, modules, settings, server: hasBackend } = readApplication(application);
  await setUp(application);
  const { closeOnSignal } = await import('../packages/cli/dist/dev/close-on-signal.js');
  const { startDev } = await import('../packages/cli/dist/dev/start-dev.js');
  const { hasOwnTool } = await import('./sites/build-with-own-tool.js');
  const backend =
    hasBackend || modules.some(({ from }) => hasOwnTool(from)) ? await startBackend(application) : undefined;
  const server = await startDev({
    site: backend?.url,
    // One that has a tool of its own comes from the site, as it was last built.
    folders: [
      { folder: shell },
      ...modules
        .filter(({ from }) => !hasOwnTool(from))
        .map(({ from, ...fields }) => ({ folder: from, fields })),
    ],
    settings,
    port: process.env.PORT || 8080,
    log: console.error,
  });
  closeOnSignal({
    ...server,
    close: async () => void (await Promise.all([server.close(), backend?.close()])),
  });
  console.log(`Developing ${application} at ${server.url}`);
});
