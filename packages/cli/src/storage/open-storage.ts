import { CliError } from '../cli-error.ts';
import { createFolderStorage } from './create-folder-storage.ts';
import { createWebStorage } from './create-web-storage.ts';
import type { Storage } from './storage.ts';

/** Opens a site by its address: a folder, or `s3://bucket/prefix`. One that is only read may be a URL too. */
export async function openStorage(address: string, { mayBeUrl = false } = {}): Promise<Storage> {
  if (mayBeUrl && /^https?:\/\//i.test(address) && URL.canParse(address)) return createWebStorage(address);
  const [, bucket, prefix = ''] = /^s3:\/\/([^/]+)(?:\/(.*))?$/i.exec(address) ?? [];
  if (bucket) {
    const { createBucketStorage } = await import('./create-bucket-storage.ts');
    return createBucketStorage(address, bucket, prefix);
  }
  // An unset shell variable must not make the current folder a site.
  if (address.trim() === '' || /^[a-z][a-z\d+.-]+:\//i.test(address)) {
    throw new CliError(
      'INVALID_SITE',
      `A site is a folder or s3://bucket/prefix, and '${address}' is neither.`,
    );
  }
  return createFolderStorage(address);
}
