import type { Compiler } from 'webpack';

/** The letter puts a pre-release before its release. Only another host's scope has two versions to choose from. */
const versionLt = `var versionLt = (a, b) => (a + 'z').localeCompare(b + 'z', 'en', { numeric: true }) < 0;`;
/** What is left of webpack's own for a container that provides nothing and has no remotes. */
const sharing =
  '__webpack_require__.S = {}; __webpack_require__.I = (name) => (__webpack_require__.S[name] ??= {}, 1);';

const trimmers: Record<string, (code: string) => string> = {
  consumes: (code) =>
    code
      // These call themselves, and the minifier sees that they are unused only if they are declarations.
      .replace(/(?:var|const) (rangeToString|satisfy) = (\([\w, ]+\)) => \{/g, 'function $1$2 {')
      .replace(/(?:var|const) versionLt = [^]*?\n\}/, versionLt),
  sharing: (code) => (/\bcase "/.test(code) ? code : sharing),
};

/**
 * webpack gives every container the code to match version ranges and to provide packages, which ours never do.
 * Leaving it out saves a third of a logo. Code that is not as expected is left as it is.
 */
export function trimShareRuntimePlugin(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('mullion', (compilation) => {
    compilation.hooks.runtimeModule.tap('mullion', (module) => {
      const trim = trimmers[module.name];
      if (!trim) return;
      const generate = (module.generate as () => string | null).bind(module);
      module.generate = () => trim(generate() ?? '');
    });
  });
}
