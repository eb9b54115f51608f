import { CliError } from '../../cli-error.ts';
import type { Progress } from '../../commands/show-progress.ts';
import { nameOf } from './read-build.ts';
import { readSource, type Source, type SourceOptions } from './read-dist.ts';

/** Reads the builds that are to be published together. */
export async function readBuilds(
  sources: readonly string[],
  options: SourceOptions & { readonly onProgress?: Progress },
): Promise<Source[]> {
  const builds: Source[] = [];
  for (const source of sources) {
    options.onProgress?.(`Reading ${source}`);
    const build = await readSource(source, options);
    const name = nameOf(build.record);
    const twin = builds.findIndex(({ record }) => nameOf(record) === name);
    if (twin >= 0)
      throw new CliError(
        'INVALID_USAGE',
        `'${sources[twin]}' and '${source}' are both builds of '${name}'. Name one.`,
      );
    builds.push(build);
  }
  return builds;
}
