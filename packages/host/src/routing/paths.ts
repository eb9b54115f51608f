// Which view owns which address. Nothing here touches the page.
import type { ViewDeclaration } from '@mullion/manifest';

/** A view's claim, in a site whose `root` is a path that ends with a slash. */
export type Claim = Pick<ViewDeclaration, 'id' | 'path'>;

/** Its path from the origin, as a router wants its base: encoded, and with no slash at the end. */
export function basePathOf({ id, path = `/${encodeURIComponent(id)}` }: Claim, root: string): string {
  const { pathname } = new URL(root + path.replace(/^\/+/, ''), 'http://site');
  return pathname.replace(/(?<=.)\/$/, '');
}

export const isRoot = (pathname: string, root: string): boolean =>
  [root, root.slice(0, -1), `${root}index.html`].includes(pathname);

/** The claim with the longest path that holds this one. `/` holds only itself. Of two that are equal, the first wins. */
export function findClaim<T extends Claim>(
  claims: readonly T[],
  pathname: string,
  root: string,
): T | undefined {
  const holds = (base: string) =>
    isRoot(base, root) ? isRoot(pathname, root) : `${pathname}/`.startsWith(`${base}/`);
  const length = (claim: Claim) => basePathOf(claim, root).length;
  return claims.filter((claim) => holds(basePathOf(claim, root))).sort((a, b) => length(b) - length(a))[0];
}

/** A fragment that starts with a slash is a route, and no anchor. */
export const withoutAnchor = (url: URL | string): string => String(url).replace(/#(?![/!]).*/s, '');
