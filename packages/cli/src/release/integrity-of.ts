import { createHash } from 'node:crypto';
import type { Files } from './release-record.ts';

export function integrityOf(content: Buffer | string): string {
  return `sha384-${createHash('sha384').update(content).digest('base64')}`;
}

export function integritiesOf(files: Files): Record<string, string> {
  return Object.fromEntries(
    [...files].sort(([a], [b]) => (a < b ? -1 : 1)).map(([path, bytes]) => [path, integrityOf(bytes)]),
  );
}
