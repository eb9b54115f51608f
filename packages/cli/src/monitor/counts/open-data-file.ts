import { randomUUID } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import * as v from 'valibot';
import { CliError } from '../../cli-error.ts';
import { renameOver } from '../../storage/rename-over.ts';
import { makeFolders, stageFile } from '../../storage/write-on-disk.ts';
import { createLedger, ledgerSchema, type Ledger } from './ledger.ts';
import { lockDataFile } from './lock-data-file.ts';

const formatVersion = 1;
const versionedSchema = v.pipe(v.string(), v.parseJson(), v.looseObject({ formatVersion: v.number() }));

export interface DataFile {
  readonly ledger: Ledger;
  /** Writes the ledger if it has changed. Call it twice a second, and never twice at once. */
  save(): Promise<void>;
  release(): Promise<void>;
}

async function readLedger(path: string, warn: (text: string) => void): Promise<Ledger> {
  const text = await readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (text === undefined) return createLedger();
  const file = v.safeParse(versionedSchema, text);
  if (file.success && file.output.formatVersion > formatVersion) {
    throw new CliError(
      'DATA_TOO_NEW',
      `A newer Mullion wrote '${path}', in format ${file.output.formatVersion}. Update Mullion, or choose another --data.`,
    );
  }
  if (file.success && file.output.formatVersion === formatVersion && v.is(ledgerSchema, file.output))
    return createLedger(file.output);

  const aside = `${path}.damaged-${randomUUID().slice(0, 8)}`;
  await renameOver(path, aside);
  warn(`'${path}' is damaged. It is now '${aside}', and the counts start again.`);
  return createLedger();
}

/** Locks the file and reads it. */
export async function openDataFile(path: string, warn: (text: string) => void): Promise<DataFile> {
  function explain(error: NodeJS.ErrnoException): never {
    if (!error.syscall) throw error;
    throw new CliError(
      'DATA_FAILED',
      `Cannot keep the counts in '${path}' (${error.message.replace(/, \w+( '.*)?$/s, '')}).`,
    );
  }

  const lock = await makeFolders(dirname(path))
    .then(() => lockDataFile(path))
    .catch(explain);
  const ledger = await readLedger(path, warn).catch(async (error: Error) => {
    await lock.release();
    return explain(error);
  });

  async function write() {
    await lock.renew();
    if (ledger.isSaved) return;
    ledger.isSaved = true;
    const text = JSON.stringify({
      formatVersion,
      dropped: ledger.dropped,
      modules: [...ledger.modules.values()],
    });
    // It has one name, so kills leave one such file at most.
    const staged = `${path}.staged`;
    await rm(staged, { force: true });
    await stageFile(staged, Buffer.from(text), path);
    await renameOver(staged, path);
  }

  const save = () =>
    write().catch((error: Error) => {
      ledger.isSaved = false;
      explain(error);
    });
  return { ledger, save, release: lock.release };
}
