import webpack, { type Compiler } from 'webpack';
import { libraryFile } from './library-file.ts';

const { RuntimeGlobals, RuntimeModule } = webpack;

/** How bundled code reaches the object that its script announced. Each evaluation has its own. */
export const announcement = `${RuntimeGlobals.require}.mullion`;

const pageBase = `new URL(document.querySelector("meta[name=mullion-base]")?.content ?? "", document.baseURI)`;

class CaptureAnnouncement extends RuntimeModule {
  constructor() {
    super('announcement', RuntimeModule.STAGE_ATTACH);
  }

  override generate(): string {
    const capture = `${announcement} = document.currentScript.mullion;`;
    const path = this.compilation?.outputOptions.publicPath;
    if (path === 'auto') return capture;
    // Fixed at start-up: a relative path would follow the page's URL as that changes.
    const findFiles = (base: string) =>
      `${RuntimeGlobals.publicPath} = new URL(${JSON.stringify(path)}, ${base}).href;`;
    if (!this.compilation?.outputOptions.library) return `${capture}\n${findFiles(pageBase)}`;

    // A library's script is at the top of its site, in its release's folder, or inside its own page.
    const script = `document.currentScript.src.replace(${JSON.stringify(`/${path}${libraryFile}`)}, "/")`;
    return [
      capture,
      `${announcement}.base = new URL(".", ${script} || document.baseURI).href;`,
      `${announcement}.sheet = new CSSStyleSheet();`,
      findFiles(`${announcement}.base`),
    ].join('\n');
  }
}

/** Checks a chunk against its announced hash. Unlike webpack's loader, it never waits on an element that another has added. */
class LoadCheckedScript extends RuntimeModule {
  constructor() {
    super('load checked script');
  }

  override generate(): string {
    return `${RuntimeGlobals.loadScript} = (src, done) => {
      const finish = (event) => {
        script.onload = script.onerror = null;
        clearTimeout(timer);
        script.remove();
        done(event);
      };
      const script = Object.assign(document.createElement("script"), {
        nonce: ${RuntimeGlobals.scriptNonce} ?? "",
        crossOrigin: ${announcement}.crossOrigin ?? "anonymous",
        integrity: ${announcement}.chunks[src.slice(${RuntimeGlobals.publicPath}.length)] ?? "",
        src,
        onload: finish,
        onerror: finish,
      });
      const timer = setTimeout(finish, ${this.compilation?.outputOptions.chunkLoadTimeout}, { type: "timeout", target: script });
      document.head.append(script);
    };`;
  }
}

/** Keeps the announcement for later, and checks each lazy chunk against the hashes in it. */
export function announcementPlugin(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('mullion', (compilation) => {
    compilation.hooks.additionalTreeRuntimeRequirements.tap('mullion', (chunk, requirements) => {
      // A worker has a runtime too, but no document.
      if (!chunk.canBeInitial()) return;
      requirements.add(RuntimeGlobals.requireScope);
      compilation.addRuntimeModule(chunk, new CaptureAnnouncement());
    });
    // Ahead of webpack's own, which it replaces.
    compilation.hooks.runtimeRequirementInTree
      .for(RuntimeGlobals.loadScript)
      .tap({ name: 'mullion', stage: -1 }, (chunk) => {
        compilation.addRuntimeModule(chunk, new LoadCheckedScript());
        return true;
      });
  });
}
