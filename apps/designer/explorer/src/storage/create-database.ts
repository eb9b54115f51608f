import { MullionError } from '@mullion/infrastructure';
import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { Content } from '../files/file-entry.ts';
import type { ProjectRecord } from './project-record.ts';

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  contents: { key: [projectId: string, fileId: string]; value: Content };
}

export type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<
  Schema,
  ['projects', 'contents'],
  Mode
>;

function explain(cause: unknown): unknown {
  if (cause instanceof MullionError) return cause;
  const { name } = cause as Error;
  const [code, message] =
    name === 'QuotaExceededError'
      ? [
          'STORAGE_FULL',
          'The browser’s storage is full. Free some disk space or delete a project, then try again.',
        ]
      : name === 'VersionError'
        ? [
            'PROJECT_NEWER',
            'A newer designer has stored projects in this browser. Reload the page to get it.',
          ]
        : [
            'STORAGE_BLOCKED',
            `The browser’s storage is blocked or unavailable (${name}). Allow this site to store data, then try again.`,
          ];
  return new MullionError(code, message, { cause });
}

/** Runs transactions that happen whole or not at all. It connects on demand, and again after a failure. */
export function createDatabase() {
  let connection: Promise<IDBPDatabase<Schema>> | undefined;

  function close() {
    connection?.then((database) => database.close()).catch(() => {});
    connection = undefined;
  }

  const connect = () =>
    (connection ??= openDB<Schema>('mullion-designer', 1, {
      upgrade(database) {
        database.createObjectStore('projects', { keyPath: 'id' });
        database.createObjectStore('contents');
      },
      // An open connection would make a newer designer in another browser tab wait for ever.
      blocking: close,
      terminated: close,
    }));

  async function transact<Mode extends 'readonly' | 'readwrite', T>(
    mode: Mode,
    work: (transaction: Transaction<Mode>) => Promise<T>,
  ): Promise<T> {
    try {
      // Strict durability: "saved" means on the disk, not in a cache that a power cut would empty.
      const transaction = (await connect()).transaction(
        ['projects', 'contents'] as ['projects', 'contents'],
        mode,
        {
          durability: 'strict',
        },
      );
      const working = work(transaction).catch((error: unknown) => {
        try {
          transaction.abort();
        } catch {
          // The request that failed has aborted it already.
        }
        throw error;
      });
      // A full disk shows only at the commit, after every request has succeeded.
      const [result, commit] = await Promise.allSettled([working, transaction.done]);
      if (result.status === 'rejected') throw transaction.error ?? result.reason;
      if (commit.status === 'rejected') throw commit.reason;
      return result.value;
    } catch (error) {
      if (!(error instanceof MullionError)) close();
      throw explain(error);
    }
  }

  return { transact, close };
}
