import { stripVTControlCharacters } from 'node:util';
import webpack, { type Compiler, type Configuration, type Stats, type StatsError } from 'webpack';
import { CliError } from '../cli-error.ts';
import type { Files } from '../release/release-record.ts';
import { listShareKeys, readImports } from './read-imports.ts';

export interface Compiled {
  readonly files: Files;
  /** The shared requests that any chunk consumes. */
  readonly consumed: string[];
  /** The requests by which code reaches into a package that is bundled. */
  readonly bundled: string[];
  readonly isRoutedByPath: boolean;
  readonly warnings: string[];
  /** webpack's own name for this state of the sources. */
  readonly hash: string;
}

/** webpack works in memory, so that a build that fails leaves nothing on disk. */
export function createCompiler(config: Configuration): Compiler {
  let compiler;
  try {
    compiler = webpack(config);
  } catch (error) {
    throw new CliError('INVALID_CONFIG', `webpack refuses the configuration: ${(error as Error).message}`);
  }
  compiler.hooks.shouldEmit.tap('mullion', () => false);
  return compiler;
}

export async function compile(config: Configuration): Promise<Compiled> {
  const compiler = createCompiler(config);
  const stats = await new Promise<Stats>((resolve, reject) => {
    compiler.run((error, result) => compiler.close(() => (result ? resolve(result) : reject(error))));
  });
  return readCompiled(stats);
}

/** Throws the compilation's errors, if it has any. */
export function readCompiled(stats: Stats): Compiled {
  const { errors = [], warnings = [] } = stats.toJson({ all: false, errors: true, warnings: true });
  if (errors.length > 0) {
    throw new CliError(
      'BUILD_FAILED',
      `The build failed.\n\n${[...new Set(errors.map(describe))].join('\n\n')}`,
    );
  }

  const { compilation } = stats;
  const used = [...compilation.modules].filter(
    (module) => compilation.chunkGraph.getNumberOfModuleChunks(module) > 0,
  );
  return {
    files: new Map(
      compilation.getAssets().map(({ name, source }) => [name.replace(/[?#].*/, ''), source.buffer()]),
    ),
    consumed: listShareKeys(used),
    ...readImports(compilation),
    warnings: [...new Set(warnings.map(describe))],
    hash: compilation.hash ?? '',
  };
}

function describe({ moduleName, loc, message }: StatsError): string {
  const place = [moduleName?.replace(/^data:.*| \+ \d+ modules$/, ''), loc].filter(Boolean).join(' ');
  const text = stripVTControlCharacters(message)
    .replace(/^Module (build failed|Error|Warning).*\n(\w*Error: *)?/, '')
    .replace(/^\s+at .*$|\n+Caused by:[^]*/gm, '')
    .trim();
  // A message that starts with a file and a line needs no other place.
  return place && !/^\S+:\d+: /.test(text) ? `${place}\n${text}` : text;
}
