import { createHash } from 'node:crypto';

/**
 * Names a tarball for vendor/ after its content. A lockfile pins the bytes behind a path, so new bytes
 * under an old name would fail the install, or be passed over for the cached ones.
 */
export function tarballName({ name, version }: { name: string; version: string }, bytes: Uint8Array): string {
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 8);
  return `${`${name}-${version}`.replace(/^\W+/, '').replace(/[^\w.-]/g, '-')}-${hash}.tgz`;
}
