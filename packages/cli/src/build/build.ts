import { resolve } from 'node:path';
import { readProject, type Overrides } from '../project/read-project.ts';
import type { ReleaseRecord } from '../release/release-record.ts';
import { writeBuild } from '../release/write-build.ts';
import { buildModule } from './build-module.ts';
import { buildShell } from './build-shell.ts';

export interface BuildOptions extends Overrides {
  /** The folder of a module or a shell. */
  readonly folder: string;
  /** Relative to `folder`. The default is `dist`. */
  readonly out?: string;
}

export interface BuildResult {
  readonly out: string;
  readonly record: ReleaseRecord;
  readonly warnings: readonly string[];
}

export async function build(options: BuildOptions): Promise<BuildResult> {
  const project = readProject(options.folder, options);
  const built = await (project.kind === 'shell' ? buildShell(project) : buildModule(project));
  const out = resolve(project.folder, options.out ?? 'dist');
  await writeBuild(out, built);
  return { out, record: built.record, warnings: built.warnings };
}
