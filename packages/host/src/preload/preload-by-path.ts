// The first lines of a page that may be served under any path. They also fetch the module that the path leads to.
import { getBase, readBaseTag } from '../catalogs/get-base.ts';
import { preloadModules } from './preload-modules.ts';
import { findClaim } from '../routing/paths.ts';

preloadModules(getBase(), (modules) => {
  const claims = modules.flatMap((entry) => (entry.views ?? []).map((view) => ({ ...view, entry })));
  const find = (among: typeof claims) => findClaim(among, location.pathname, readBaseTag() ?? '/')?.entry;
  // Only the shell knows which region is routed, and a view in another may have the same id.
  return claims
    .filter(
      (claim) =>
        find([claim]) && find(claims.filter(({ region }) => region === claim.region)) === claim.entry,
    )
    .map(({ entry }) => entry);
});
