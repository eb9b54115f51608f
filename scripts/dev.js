import { runScript } from './workspace/run-script.js';
import { setUp } from './workspace/set-up.js';

const usage = `Usage: npm run dev [-- APPLICATION]

Serves an application (default: calculator) on PORT (default: 8080; 0 picks a free one), and builds its
shell and each of its modules again at every save.

Example:
  PORT=3000 npm run dev`;

await runScript(async () => {
  const args = process.argv.slice(2);
  if (args.includes('--help') || args.includes('-h')) return console.log(usage);
  const [application = 'calculator'] = args;
  if (args.length > 1) throw new Error(usage);

  const { readApplication } = await import('./sites/read-application.js');
  const { shell, modules, settings } = readApplication(application);
  await setUp();
  const { closeOnSignal } = await import('../packages/cli/dist/dev/close-on-signal.js');
  const { startDev } = await import('../packages/cli/dist/dev/start-dev.js');
  const server = await startDev({
    folders: [{ folder: shell }, ...modules.map(({ from, ...fields }) => ({ folder: from, fields }))],
    settings,
    port: process.env.PORT || 8080,
    log: console.error,
  });
  closeOnSignal(server);
  console.log(`Developing ${application} at ${server.url}`);
});
