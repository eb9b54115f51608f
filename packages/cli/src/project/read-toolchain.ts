import type { TsConfigResult } from 'get-tsconfig';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readEnv, type Env } from '../sources/read-env.ts';
import { readTsconfig } from '../sources/read-tsconfig.ts';
import { readPostcss, type Postcss } from '../styles/read-postcss.ts';
import { readConfig, type MullionConfig } from './read-config.ts';

/** For `development` a build is quick to repeat: cached, not minified, and mapped by line only. */
export type Mode = 'production' | 'development';

/** What the files beside package.json say about the build. */
export interface Toolchain {
  readonly mode: Mode;
  readonly env: Env;
  readonly tsconfig?: TsConfigResult;
  readonly postcss?: Postcss;
  readonly config: MullionConfig;
  readonly warnings: readonly string[];
  /** Hears of the files that the build reads. */
  readonly onRead?: (files: Iterable<string>) => void;
}

/** The names of the files that it is read from. */
export const toolchainFile = /^(\.env|\.postcssrc|(mullion|postcss)\.config\.|[jt]sconfig\b.*\.json$)/;

export async function readToolchain(folder: string, mode: Mode): Promise<Toolchain> {
  const warnings: string[] = [];
  let tsconfig;
  try {
    tsconfig = readTsconfig(folder);
  } catch (error) {
    warnings.push(`tsconfig.json is left out of the build, as it can't be read: ${(error as Error).message}`);
  }
  if (existsSync(join(folder, 'public/'))) {
    warnings.push(
      "The folder public/ is no part of a release. Import each file, as in import url from './a.png'.",
    );
  }
  const [config, postcss] = await Promise.all([readConfig(folder), readPostcss(folder, mode)]);
  return { mode, env: readEnv(folder, mode), tsconfig, postcss, config, warnings };
}
