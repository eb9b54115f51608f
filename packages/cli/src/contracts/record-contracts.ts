import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type TS from 'typescript';
import { describeLoadError } from '../cli-error.ts';
import { lookForPackage } from '../project/find-package.ts';
import { portablePath } from '../project/portable-path.ts';
import { integrityOf } from '../release/integrity-of.ts';
import type { Built } from '../release/release-record.ts';
import { contractsFile, inOrder, type Description } from './description.ts';
import { findContracts } from './find-contracts.ts';
import { findUsers } from './find-users.ts';
import type { Source } from './list-sources.ts';
import { openProgram } from './open-program.ts';

const isTyped = ({ path }: Source) => /\.[cm]?tsx?$/.test(path);

/** Adds the description of its contracts to a build. No build fails for the lack of one. `typeFiles` are what TypeScript read. */
export function recordContracts(
  built: Built,
  sources: readonly Source[],
  folder: string,
  tsconfig?: string,
): Built & { readonly typeFiles?: readonly string[] } {
  const users = findUsers(sources);
  if (users.length === 0) return { ...built, record: { ...built.record, hasContracts: false } };
  const installed = users.some(isTyped) && lookForPackage('typescript', folder);
  if (!installed) return built;

  let description: Description;
  let typeFiles: string[];
  try {
    const ts = createRequire(import.meta.url)(installed.folder) as typeof TS;
    if (!ts.ModuleResolutionKind?.Bundler) throw new Error('That takes the API of TypeScript 5 or 6.');
    const paths = sources.filter(isTyped).map(({ path }) => path);
    const compiler = openProgram(ts, paths, tsconfig);
    typeFiles = compiler.program.getSourceFiles().map(({ fileName }) => resolve(fileName));
    const { contracts, unread } = findContracts(compiler, sources);
    description = {
      formatVersion: 1,
      contracts: inOrder(contracts),
      unread: unread.length > 0 ? inOrder(unread.map((path) => portablePath(folder, path))) : undefined,
    };
  } catch (error) {
    const warning = `TypeScript ${installed.version} could not read the build's contracts, so none is recorded: ${describeLoadError(error)}`;
    return { ...built, warnings: [...built.warnings, warning] };
  }
  if (description.contracts.length === 0 && !description.unread) return built;

  const text = `${JSON.stringify(description)}\n`;
  return {
    ...built,
    typeFiles,
    record: { ...built.record, files: { ...built.record.files, [contractsFile]: integrityOf(text) } },
    files: new Map([...built.files, [contractsFile, Buffer.from(text)]]),
  };
}
