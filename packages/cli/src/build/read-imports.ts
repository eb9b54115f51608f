import webpack, { type Compilation, type Module } from 'webpack';
import { packageNameOf } from '../project/find-package.ts';

const packageOf = (module: Module | null | undefined) =>
  (module as { resourceResolveData?: { descriptionFileData?: { name?: string } } } | undefined)
    ?.resourceResolveData?.descriptionFileData?.name;

/** What a build's imports say of it. */
export function readImports({ modules, moduleGraph }: Compilation) {
  const bundled = new Set<string>();
  let isRoutedByPath = false;
  for (const outer of modules) {
    for (const module of (outer as { modules?: Module[] }).modules ?? [outer]) {
      for (const dependency of module.dependencies) {
        const { request, ids } = dependency as { request?: string; ids?: string[] };
        if (!request || /^[./]|^data:/.test(request)) continue;
        isRoutedByPath ||= request === '@mullion/host' && ids?.[0] === 'routeByPath';
        const target = moduleGraph.getResolvedModule(dependency);
        const isScript = target instanceof webpack.NormalModule && /\.[cm]?[jt]sx?$/.test(target.resource);
        if (
          isScript &&
          packageOf(module) !== packageNameOf(request) &&
          packageOf(target) !== packageOf(module)
        )
          bundled.add(request);
      }
    }
  }
  return { bundled: [...bundled].sort(), isRoutedByPath };
}

/** The requests of those modules that stand for a package of the shell. */
export function listShareKeys(modules: readonly Module[]): string[] {
  const keys = modules
    .filter((module) => module.type === 'consume-shared-module')
    .map((module) => (module as unknown as { options: { shareKey: string } }).options.shareKey);
  return [...new Set(keys)].sort();
}
