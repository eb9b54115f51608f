import { MullionError } from '@mullion/infrastructure';

const megabyte = 1_000_000;

/** They hold for editing as for importing, so whatever was exported can be imported again. */
export const limits = {
  fileBytes: 10 * megabyte,
  projectBytes: 50 * megabyte,
  zipBytes: 60 * megabyte,
  files: 1000,
  /** Leaves room for what archivers add, such as a Mac's twin of each file. */
  zipEntries: 4000,
  pathDepth: 16,
  nameLength: 100,
};

export function assertSize(what: string, bytes: number, limit: number): void {
  if (bytes <= limit) return;
  throw new MullionError('TOO_LARGE', `${what} is larger than the limit of ${limit / megabyte} MB.`);
}

export function assertCount(files: number): void {
  if (files <= limits.files) return;
  throw new MullionError(
    'TOO_LARGE',
    `A project can hold at most ${limits.files.toLocaleString('en')} files and folders.`,
  );
}

export function assertDepth(path: string): void {
  if (path.split('/').length <= limits.pathDepth) return;
  throw new MullionError('TOO_LARGE', `${path} lies deeper than the limit of ${limits.pathDepth} levels.`);
}
