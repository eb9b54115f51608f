import webpack, { type Compiler, type Dependency } from 'webpack';
import { starterTagName, workerSource } from '../page/worker-starter.ts';

const { RuntimeGlobals, RuntimeModule } = webpack;
const { ConstDependency } = webpack.dependencies;

/** Takes the arguments of `new URL`, and gives those for an address from which the page may start that worker. */
const locateWorker = `${RuntimeGlobals.require}.mullionWorker`;

class LocateWorker extends RuntimeModule {
  constructor() {
    super('locate worker');
  }

  // The tag's path is from where the page was loaded, which a router may have left. A page that is not a shell's has no tag.
  override generate(): string {
    return `${locateWorker} = (...parts) => {
      const url = new URL(...parts);
      if (url.origin === self.origin) return [url];
      const starter = self.document
        ? document.querySelector("meta[name=${starterTagName}]")?.content
        : location.protocol !== "blob:" && location.pathname;
      const start = performance.getEntriesByType("navigation")[0]?.name ?? location.href;
      if (starter) return [new URL(starter + "?src=" + encodeURIComponent(url), start)];
      const code = "importScripts(${workerSource} = " + JSON.stringify(url) + ")";
      return [(${locateWorker}[url] ??= URL.createObjectURL(new Blob([code], { type: "text/javascript" })))];
    };`;
  }
}

/** webpack would look for a worker's chunks and assets beside the script that it was started from. */
class FindWorkerFiles extends RuntimeModule {
  constructor() {
    super('worker files', RuntimeModule.STAGE_ATTACH);
  }

  override generate(): string {
    return `if (${workerSource}) ${RuntimeGlobals.publicPath} = new URL(".", ${workerSource}).href;`;
  }
}

/** Lets a module start its workers when it is served from another origin than the page. */
export function workerOriginPlugin(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('mullion', (compilation) => {
    compilation.hooks.succeedModule.tap('mullion', (module) => {
      for (const dependency of module.blocks.flatMap(({ dependencies }) => dependencies)) {
        if (dependency.type !== 'new Worker()') continue;
        // Where webpack writes the address.
        const [start, end] = (dependency as Dependency & { range: [number, number] }).range;
        module.addPresentationalDependency(new ConstDependency(`...${locateWorker}(`, start, [locateWorker]));
        module.addPresentationalDependency(new ConstDependency(')', end));
      }
    });
    compilation.hooks.runtimeRequirementInTree.for(locateWorker).tap('mullion', (chunk) => {
      compilation.addRuntimeModule(chunk, new LocateWorker());
    });
    compilation.hooks.runtimeRequirementInTree.for(RuntimeGlobals.publicPath).tap('mullion', (chunk) => {
      if (!chunk.canBeInitial()) compilation.addRuntimeModule(chunk, new FindWorkerFiles());
    });
  });
}
