import { resolve } from 'node:path';
import type { Compiler } from 'webpack';
import { listSources, type Source } from '../contracts/list-sources.ts';
import { recordContracts } from '../contracts/record-contracts.ts';
import { readProject, type Overrides } from '../project/read-project.ts';
import { readToolchain } from '../project/read-toolchain.ts';
import type { ReleaseRecord } from '../release/release-record.ts';
import { writeBuild } from '../release/write-build.ts';
import { compile } from './compile.ts';
import { createRecipe } from './create-recipe.ts';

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
  const { inputs, ...result } = await buildAndListInputs(options);
  return result;
}

/** `inputs` are the files that the build has read, for a cache that must know when it is stale. */
export async function buildAndListInputs(options: BuildOptions): Promise<BuildResult & { inputs: string[] }> {
  const project = readProject(options.folder, options);
  const inputs: string[] = [];
  const toolchain = await readToolchain(project.folder, 'production');
  const { config, finish } = await createRecipe(project, {
    ...toolchain,
    onRead(files) {
      for (const file of files) inputs.push(file);
    },
  });
  let sources: Source[] = [];
  const sourcesPlugin = ({ hooks }: Compiler) =>
    hooks.done.tap('mullion', ({ compilation }) => void (sources = listSources(compilation)));
  const compiled = await compile({ ...config, plugins: [...(config.plugins ?? []), sourcesPlugin] });
  const { typeFiles, ...built } = recordContracts(
    await finish(compiled),
    sources,
    project.folder,
    toolchain.tsconfig?.path,
  );
  const out = resolve(project.folder, options.out ?? 'dist');
  await writeBuild(out, built);
  return { out, record: built.record, warnings: built.warnings, inputs: [...inputs, ...(typeFiles ?? [])] };
}
