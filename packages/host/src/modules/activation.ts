import type { KeptStore, StagedScope, Surface } from '@mullion/infrastructure/hosting';
import type { Candidate } from '../catalogs/plan.ts';
import type { Remote } from '../loader/remote.ts';
import type { WatchedSettings } from './watch-settings.ts';

/** A release, and its code. */
export interface Loaded {
  readonly release: Candidate;
  readonly remote: Remote;
}

/** One run of a release's `register` and `activate`, and the scope that owns the result. */
export interface Activation extends Loaded {
  readonly scope: StagedScope;
  readonly stores: ReadonlyMap<string, KeptStore>;
  /** The keys of those that `activate` opened. A view may open more as it mounts. */
  readonly firstStores: Set<string>;
  /** Whether it has called `context.effect`. */
  hasEffects(): boolean;
  /** For a view that has just thrown: the release that this one replaced, if the page should return to it. */
  findWayBack?(surface: Surface): Candidate | undefined;
  readonly settings: WatchedSettings;
  /** When it was staged, on the registry's own clock. */
  readonly stagedAt: number;
}
