import type { ModuleDefinition, ModuleInfo, MullionError } from '@mullion/infrastructure';
import type { ModuleEntry, Release, Settings } from '@mullion/manifest';

/** A release as this page would run it. */
export interface Candidate
  extends Release, Pick<ModuleEntry, 'name' | 'container' | 'expose' | 'region' | 'title'> {
  readonly base: string;
  readonly settings: Settings;
  /** Set if it is bundled with the shell. */
  readonly module?: ModuleDefinition;
  /** Equal for two candidates that would run alike. */
  readonly signature: string;
}

/** What the catalogs say of one module, after all checks. */
export interface Plan {
  readonly name: string;
  readonly rank: number;
  readonly load: ModuleInfo['load'];
  /** The canary if this browser is on its side, then the live release. */
  readonly releases: readonly Candidate[];
  readonly fallback?: Candidate;
  readonly refusal?: MullionError;
}
