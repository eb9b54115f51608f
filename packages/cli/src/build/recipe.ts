import type { Configuration } from 'webpack';
import type { Built } from '../release/release-record.ts';
import type { Compiled } from './compile.ts';

/** How a project is built, whether once or at every save. */
export interface Recipe {
  readonly config: Configuration;
  /** Turns webpack's output into a release. */
  finish(compiled: Compiled): Promise<Built>;
}
