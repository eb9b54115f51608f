import type { Built } from '../../release/release-record.ts';
import { shortHash } from '../../release/short-hash.ts';

export interface DevBuild extends Built {
  /** A hash of the content and of what the package declares, so a save that changes neither is no new build. */
  readonly id: string;
}

export function identify(built: Built): DevBuild {
  return { ...built, id: shortHash(JSON.stringify(built.record), 10) };
}
