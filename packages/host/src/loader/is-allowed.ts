import { shellInfo } from '@mullion/host/shell-info';

/** The origins come from the shell's build, so that a manifest can't widen them. */
export function isAllowed({ protocol, origin }: URL): boolean {
  const own = new URL(shellInfo.library?.base ?? location.href).origin;
  return /^https?:$/.test(protocol) && [own, ...shellInfo.allowedOrigins].includes(origin);
}
