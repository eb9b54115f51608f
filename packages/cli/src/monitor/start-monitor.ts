import { existsSync, realpathSync } from 'node:fs';
import type { Server } from 'node:http';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { CliError } from '../cli-error.ts';
import { listen } from '../serve/listen.ts';
import { openStorage } from '../storage/open-storage.ts';
import type { Storage } from '../storage/storage.ts';
import { createAdmin } from './admin/create-admin.ts';
import { openDataFile } from './counts/open-data-file.ts';
import { createProblems } from './create-problems.ts';
import { defaultAddressLimit } from './intake/create-allowance.ts';
import { createIntake } from './intake/create-intake.ts';
import { repeat } from './repeat.ts';
import { watchSite } from './watch-site.ts';

export interface MonitorOptions {
  /** A folder, `s3://bucket/prefix` or a URL. */
  readonly site: string;
  /** The file that keeps the counts. */
  readonly data: string;
  /** Of the intake. For both ports, 0 picks a free one. */
  readonly port: number | string;
  readonly adminPort: number | string;
  readonly host?: string;
  readonly adminHost?: string;
  /** More names by which the admin port may be called. */
  readonly adminNames?: readonly string[];
  readonly trustProxy?: boolean;
  /** How many browsers one address may count as, in an hour, for a step of a module. */
  readonly addressLimit?: number;
  readonly warn?: (text: string) => void;
}

export interface Monitor {
  readonly intake: string;
  readonly admin: string;
  /** Stops listening, and saves the counts. */
  close(): Promise<void>;
}

const followLinks = (path: string): string =>
  existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(followLinks(dirname(path)), basename(path));

function locateData(data: string, { kind, address }: Storage) {
  if (data.trim() === '')
    throw new CliError('INVALID_USAGE', '--data is empty. Name a file, such as health.json.');
  const path = followLinks(resolve(data));
  if (kind === 'folder' && join(path, sep).startsWith(join(followLinks(resolve(address)), sep)))
    throw new CliError(
      'INVALID_USAGE',
      `'${data}' is in the site, where anyone could read it. Choose another --data.`,
    );
  return path;
}

/** Senders that never finish must not pile up. */
function limitConnections(server: Server) {
  server.maxConnections = 4096;
  server.headersTimeout = server.requestTimeout = 10_000;
}

export async function startMonitor(options: MonitorOptions): Promise<Monitor> {
  const { port, host, adminPort, adminHost = '127.0.0.1', adminNames = [], warn = () => {} } = options;
  const { trustProxy = false, addressLimit = defaultAddressLimit } = options;
  const storage = await openStorage(options.site, { mayBeUrl: true });
  const problems = createProblems(warn);
  const { ledger, save, release } = await openDataFile(locateData(options.data, storage), warn);
  const endings: (() => unknown)[] = [release];
  let closing: Promise<void> | undefined;
  async function end() {
    for (const ending of endings.toReversed()) await ending();
  }

  try {
    const site = await watchSite(storage, ledger, problems);
    endings.push(site.stop);
    await save();
    const trySaving = () => problems.watch('The counts are in memory alone.', save());
    endings.push(trySaving, repeat(500, trySaving));

    const takeReports = createIntake(ledger, site, { trustProxy, addressLimit });
    const intake = await listen(takeReports, { port, host }, undefined, limitConnections);
    endings.push(intake.close);
    const show = createAdmin({ ledger, storage, problems, intake: intake.url }, [adminHost, ...adminNames]);
    const admin = await listen(show, { port: adminPort, host: adminHost });
    endings.push(admin.close);
    return { intake: intake.url, admin: admin.url, close: () => (closing ??= end()) };
  } catch (error) {
    await end();
    throw error;
  }
}
