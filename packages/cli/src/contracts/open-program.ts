import type TS from 'typescript';
import type { Compiler } from './describe-type.ts';

/** Reads the sources and what they import. It checks nothing: a type is worked out when it is asked for. */
export function openProgram(ts: typeof TS, paths: readonly string[], tsconfig?: string): Compiler {
  const parsed =
    tsconfig === undefined
      ? undefined
      : ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, {
          ...ts.sys,
          onUnRecoverableConfigFileDiagnostic() {},
        });
  const { paths: aliases, baseUrl, pathsBasePath, customConditions } = parsed?.options ?? {};
  // Of a project's settings only those count that find files, so that one type reads the same for every team.
  const options: TS.CompilerOptions = {
    paths: aliases,
    baseUrl,
    pathsBasePath,
    customConditions,
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode?.ParseNone;
  const { getSourceFile } = host;
  // These are most of what there is to parse, and hold no type that is compared.
  host.getSourceFile = (name, ...rest) =>
    /\/(lib\.(dom|webworker)[\w.]*\.d\.ts$|node_modules\/(csstype|@types\/node)\/)/.test(name)
      ? undefined
      : getSourceFile(name, ...rest);
  const ambient = parsed?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? [];
  const program = ts.createProgram([...paths, ...ambient], options, host);
  return { ts, program, checker: program.getTypeChecker() };
}
