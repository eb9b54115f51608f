import { createHash } from 'node:crypto';

export function shortHash(content: Buffer | string, length = 8): string {
  return createHash('sha256').update(content).digest('hex').slice(0, length);
}
