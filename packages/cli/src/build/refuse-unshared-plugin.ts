import webpack, { type Compilation, type Compiler } from 'webpack';
import { packageNameOf } from '../project/find-package.ts';
import { infrastructure, type Shares } from '../project/find-shares.ts';

const singletons = ['react', 'react-dom', infrastructure];

/** No shell shares React's JSX for development, which `dev` uses, and a library may have been published with. */
const jsxForDevelopment = `data:text/javascript,${encodeURIComponent(`
import { Fragment, jsx, jsxs } from 'react/jsx-runtime';
export const jsxDEV = (type, props, key, isStatic) => (isStatic ? jsxs : jsx)(type, props, key);
export { Fragment };`)}`;

/** The shell's packages are in the page. A `require` or an `import()` may never run, so it is let through. */
function refuseSharesInWorkers({ asyncEntrypoints, chunkGraph, moduleGraph, errors }: Compilation) {
  const chunks = asyncEntrypoints.flatMap((worker) => worker.chunks);
  const modules = new Set(chunks.flatMap((chunk) => chunkGraph.getChunkModules(chunk)));
  for (const module of modules) {
    for (const dependency of module.dependencies) {
      const target = dependency.category === 'esm' && moduleGraph.getModule(dependency);
      if (!target || target.type !== 'consume-shared-module' || !modules.has(target)) continue;
      const { request } = dependency as { request?: string };
      const message = `A worker loads this file, but '${request}' comes from the shell, which only the page can reach. Move what the worker needs into a file without that import.`;
      errors.push(Object.assign(new webpack.WebpackError(message), { module }));
    }
  }
}

/** Refuses an import that no shell can answer: an entry of a singleton that is not shared, or any share in a worker. */
export function refuseUnsharedPlugin(shares: Shares) {
  return (compiler: Compiler): void => {
    compiler.hooks.thisCompilation.tap('mullion', (compilation) =>
      compilation.hooks.afterChunks.tap('mullion', () => refuseSharesInWorkers(compilation)),
    );
    compiler.hooks.normalModuleFactory.tap('mullion', (factory) => {
      factory.hooks.beforeResolve.tap('mullion', (data) => {
        const { request } = data;
        // It is a few lines, and takes the shell's React.
        if (request === 'react/compiler-runtime') return;
        if (request === 'react/jsx-dev-runtime') return void (data.request = jsxForDevelopment);
        const name = packageNameOf(request);
        if (!singletons.includes(name) || shares.all.includes(request)) return;
        const offered = shares.all.filter((share) => packageNameOf(share) === name).join(', ');
        throw new Error(
          `A module takes ${name} from the shell, which does not share '${request}'. Use ${offered}.`,
        );
      });
    });
  };
}
