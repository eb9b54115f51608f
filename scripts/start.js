import { join } from 'node:path';
import { root } from './workspace/root.js';
import { runScript } from './workspace/run-script.js';
import { setUp } from './workspace/set-up.js';

const usage = `Usage: npm start [-- APPLICATION]

Builds an application (default: calculator) and serves it on PORT (default: 8080; 0 picks a free one).
'all' serves every application, with a front page. An application with a backend gets a monitor too.

Example:
  PORT=3000 npm start`;

await runScript(async () => {
  const args = process.argv.slice(2);
  if (args.includes('--help') || args.includes('-h')) return console.log(usage);
  const [application = 'calculator'] = args;
  if (args.length > 1) throw new Error(usage);

  await setUp(application);
  const { buildSite } = await import('./sites/build-site.js');
  const { buildAll } = await import('./sites/build-all.js');
  const { serveApplication } = await import('./sites/serve-application.js');
  const { readApplication } = await import('./sites/read-application.js');
  const { intakePath, monitorSite } = await import('./sites/monitor-site.js');
  const site = join(root, '.cache/sites', application);
  const port = process.env.PORT || 8080;
  const hasMonitor = application !== 'all' && Boolean(readApplication(application).server);
  const options = { local: true, keepsPublished: true, log: console.error };
  const settings = hasMonitor ? { monitor: intakePath } : {};
  await (application === 'all'
    ? buildAll(site, options)
    : buildSite(application, site, { ...options, settings }));

  // The site works without it, as when another `npm start` runs one already.
  const monitor = hasMonitor
    ? await monitorSite(site, port === '0' ? 0 : 9464).catch((error) => void console.error(error.message))
    : undefined;
  const { url } = await serveApplication(application, site, { port }, monitor?.before).catch(
    async (error) => {
      await monitor?.close();
      throw error;
    },
  );
  console.log(`Serving ${application} at ${url}`);
  if (monitor) console.error(`Its monitor's page is at ${monitor.admin}`);
});
