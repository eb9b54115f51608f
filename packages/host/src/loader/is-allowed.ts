import { shellInfo } from '@mullion/host/shell-info';

/** The origins come from the shell's build, so that a manifest can't widen them. */
export function isAllowed({ protocol, origin }: URL): boolean {
  return /^https?:$/.test(protocol) && [location.origin, ...shellInfo.allowedOrigins].includes(origin);
}
