import webpack, { type Compiler } from 'webpack';
import { listShareKeys } from './read-imports.ts';

/** The shell's packages are in the page. This only warns, as the worker or its import may never run. */
export function workerSharesPlugin(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('mullion', (compilation) => {
    compilation.hooks.afterChunks.tap('mullion', () => {
      const { chunkGraph } = compilation;
      for (const worker of compilation.asyncEntrypoints) {
        const chunk = worker.getEntrypointChunk();
        const modules = [...chunk.getAllReferencedChunks()].flatMap((each) =>
          chunkGraph.getChunkModules(each),
        );
        const [module] = chunkGraph.getChunkEntryModulesIterable(chunk);
        for (const key of listShareKeys(modules)) {
          const message = `This worker will fail when it reaches an import of '${key}', which comes from the shell. Only the page can use a shared package, so keep it out of the worker and of the files that it imports.`;
          compilation.warnings.push(Object.assign(new webpack.WebpackError(message), { module }));
        }
      }
    });
  });
}
