import { InvalidArgumentError, type Command } from 'commander';
import { closeOnSignal } from '../dev/close-on-signal.ts';
import { defaultAddressLimit } from '../monitor/intake/create-allowance.ts';
import type { MonitorOptions } from '../monitor/start-monitor.ts';
import { printable } from './print-report.ts';

type Flags = MonitorOptions & { readonly adminName?: string[]; readonly json?: boolean };

function parseLimit(text: string) {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('It is a whole number, from 1.');
  return Number(text);
}

function addName(name: string, earlier: string[] = []) {
  if (!/^[\w.-]+$/.test(name))
    throw new InvalidArgumentError('It is a name alone, such as monitor.internal.');
  return [...earlier, name];
}

export function addMonitorCommand(program: Command): void {
  program
    .command('monitor')
    .description("count what a site's pages report, and show how each release is doing")
    .requiredOption('--site <site>', "the site's folder, s3://bucket/prefix or URL, which is only read")
    .requiredOption('--data <file>', 'the file that keeps the counts')
    .option('--port <n>', 'the port of the intake, to which pages report; 0 picks a free one', '9463')
    .option('--host <host>', 'the address that the intake listens on', '127.0.0.1')
    .option('--admin-port <n>', 'the port of the page, /health.json and /metrics', '9464')
    .option('--admin-host <host>', 'the address that the admin port listens on', '127.0.0.1')
    .option(
      '--admin-name <name>',
      'a name by which Prometheus or a browser calls the admin port; may be repeated',
      addName,
    )
    .option('--trust-proxy', "take a sender's address from the end of X-Forwarded-For")
    .option(
      '--address-limit <n>',
      'the browsers that one address may count as in an hour, for each module',
      parseLimit,
      defaultAddressLimit,
    )
    .option('--json', 'print the two URLs as one line of JSON')
    .addHelpText('after', '\nExample:\n  mullion monitor --site ../site --data health.json')
    .action(async ({ adminName, json, ...options }: Flags) => {
      const { startMonitor } = await import('../monitor/start-monitor.ts');
      const warn = (text: string) => console.warn(`Warning: ${printable(text)}`);
      const monitor = await startMonitor({ ...options, adminNames: adminName, warn });
      closeOnSignal(monitor);
      const { intake, admin } = monitor;
      console.log(
        json
          ? JSON.stringify({ formatVersion: 1, intake, admin })
          : `Taking reports at ${intake}\nShowing them at ${admin}`,
      );
    });
}
