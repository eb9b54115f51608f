import { CliError } from '../cli-error.ts';

export interface StoredFile {
  readonly bytes: Buffer;
  /** Differs whenever the bytes do. */
  readonly tag: string;
  /** Milliseconds since the epoch. */
  readonly modified?: number;
}

export interface ListedFile {
  readonly path: string;
  /** Milliseconds since the epoch. */
  readonly modified: number;
}

/** A site's files, by paths such as `modules/math/1.0.0/remote-entry.js`. Every write is atomic. */
export interface Storage {
  /** The site, as the user named it. */
  readonly address: string;
  readonly kind: 'folder' | 'bucket' | 'web';
  /** Refuses a file of more than `limit` bytes without reading it all. */
  read(path: string, limit?: number): Promise<StoredFile | undefined>;
  write(path: string, bytes: Buffer): Promise<void>;
  /** Writes only if the file still has this tag, or with no tag if it is absent. Tells whether it did. */
  writeIf(path: string, bytes: Buffer, tag: string | undefined): Promise<boolean>;
  /** Every file under a folder, at any depth. */
  list(folder: string): Promise<ListedFile[]>;
  /** The names of the folders directly in one. */
  listFolders(folder: string): Promise<string[]>;
  delete(path: string): Promise<void>;
}

export function assertWithinLimit(path: string, size: number, limit = Infinity): void {
  if (size > limit)
    throw new CliError('FILE_TOO_LARGE', `${path} is too large: it may have ${limit / 2 ** 20} MB at most.`);
}

/** How many operations a command has under way at once, so that no store is flooded. */
export const concurrency = 16;

/** The same for deletions. A folder's storage tidies away empty folders, under the feet of another deletion beside it. */
export const deletionConcurrency = ({ kind }: Storage): number => (kind === 'folder' ? 1 : concurrency);
