import { shellInfo } from '@mullion/host/shell-info';
import { shellShares } from '@mullion/host/shell-shares';
import { MullionError } from '@mullion/infrastructure';
import { personaliseShare } from '../platform/personalise-share.tsx';
import type { Personal } from './remote.ts';

export type ShareScope = Record<string, Record<string, object>>;

/** The shared packages that one container asks for, all loaded, so that it can take them synchronously. */
export async function createShareScope(requests: readonly string[], personal: Personal) {
  const entries = requests.map(async (request) => {
    const load = shellShares[request];
    if (!load)
      throw new MullionError('REQUIRES_UNMET', `It needs '${request}', which the shell does not share.`);
    const exports = personaliseShare(request, await load(), personal);
    const version = versionOf(request);
    const lib = () => exports;
    return [request, { [version]: { version, lib, get: () => lib, loaded: 1, eager: true, from: 'shell' } }];
  });
  return Object.fromEntries(await Promise.all(entries)) as ShareScope;
}

/** Starts to fetch the shares that a release is sure to ask for, which would otherwise wait for its script. */
export function preloadShares(requires: object = {}): void {
  for (const name in requires) {
    const [only = '', another] = Object.keys(shellShares).filter(
      (request) => packageNameOf(request) === name,
    );
    if (!another) Promise.resolve(shellShares[only]?.()).catch(() => {});
  }
}

export const packageNameOf = (request: string) => /^(@[^/]+\/)?[^/]+/.exec(request)?.[0] ?? '';
export const versionOf = (request: string) => shellInfo.versions[packageNameOf(request)] ?? '0.0.0';
