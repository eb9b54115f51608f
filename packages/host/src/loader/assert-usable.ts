import { shellInfo } from '@mullion/host/shell-info';
import { MullionError } from '@mullion/infrastructure';
import type { Release } from '@mullion/manifest';
import { checkRequires } from '@mullion/manifest/internal';
import { isAllowed } from './is-allowed.ts';

export function resolveAllowed(address: string, base: string): URL {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  if (url && isAllowed(url)) return url;
  const rule = url?.protocol.startsWith('http')
    ? `the shell does not allow the origin ${url.origin}`
    : 'modules are loaded over HTTP only';
  throw new MullionError('SOURCE_REFUSED', `Its entry '${address.slice(0, 200)}' is refused, as ${rule}.`);
}

export async function assertRequires(requires: Release['requires']): Promise<void> {
  const unmet = await checkRequires(requires, shellInfo.versions);
  if (unmet) throw new MullionError('REQUIRES_UNMET', `It ${unmet}.`);
}
