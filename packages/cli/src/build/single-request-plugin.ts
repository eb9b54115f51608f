import type { Compiler } from 'webpack';

/**
 * Moves the exposed module's chunk into the container's, so that a module costs one request.
 * `asyncChunks: false` would do that too, but would swallow the module's own `import()` calls.
 */
export function singleRequestPlugin(containerChunk: string, exposedChunk: string) {
  return (compiler: Compiler): void => {
    compiler.hooks.thisCompilation.tap('mullion', (compilation) => {
      // The early stage comes before webpack splits vendors' code out of the exposed chunk.
      compilation.hooks.optimizeChunks.tap({ name: 'mullion', stage: -100 }, () => {
        const container = compilation.namedChunks.get(containerChunk);
        const exposed = compilation.namedChunks.get(exposedChunk);
        if (!container || !exposed || !compilation.chunks.has(exposed)) return;
        compilation.chunkGraph.integrateChunks(container, exposed);
        compilation.chunks.delete(exposed);
      });
    });
  };
}
