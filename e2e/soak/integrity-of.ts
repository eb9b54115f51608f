import { createHash } from 'node:crypto';

export const integrityOf = (text: string) => `sha384-${createHash('sha384').update(text).digest('base64')}`;
