import type { ModuleDefinition, ModuleInfo } from '@mullion/infrastructure';
import type { Canary, ModuleEntry, Release, Settings } from '@mullion/manifest';
import type { ModuleError } from './module-error.ts';

/** A release as this page would run it. */
export interface Candidate
  extends Release, Pick<ModuleEntry, 'name' | 'container' | 'type' | 'expose' | 'region' | 'title'> {
  readonly base: string;
  /** Set if it is bundled with the shell. */
  readonly module?: ModuleDefinition;
  /** Equal for two candidates that would run alike, given the same settings. */
  readonly id: string;
}

/** What the catalogs say of one module, after all checks. */
export interface Plan {
  readonly name: string;
  readonly rank: number;
  readonly load: ModuleInfo['load'];
  /** The site's, and over them the entry's own. */
  readonly settings: Settings;
  /** The canary if this browser is on its side, then the live release. */
  readonly releases: readonly Candidate[];
  /** The module's canary, whichever side this browser is on. */
  readonly canary?: Canary;
  readonly fallback?: Candidate;
  readonly refusal?: ModuleError;
}
