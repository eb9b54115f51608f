import webpack, { type Compiler } from 'webpack';

/** The letter puts a pre-release before its release. Only another host's scope has two versions to choose from. */
const load = `var load = (scope, key) => {
  var versions = __webpack_require__.S[scope]?.[key] ?? {};
  var entry = versions[Object.keys(versions).sort((a, b) => (b + 'z').localeCompare(a + 'z', 'en', { numeric: true }))[0]];
  if (!entry) throw new Error('Shared module ' + key + " doesn't exist in shared scope " + scope);
  entry.loaded = 1;
  return entry.get();
};`;
/** What is left of webpack's own for a container that provides nothing and has no remotes. */
const sharing =
  '__webpack_require__.S = {}; __webpack_require__.I = (name) => (__webpack_require__.S[name] ??= {}, 1);';

const trimmers: Record<string, (code: string) => string> = {
  consumes(code) {
    const [, rest] = code.split(/(?=(?:var|const) installedModules = )/);
    // A share with a range or a fallback, which a team's own plugin may add, needs all of webpack's code.
    const isPlain = rest
      ?.match(/\bload\w*\(.*/g)
      ?.every((call) => /^load\("default", "[^"]+", false\)/.test(call));
    return isPlain ? load + rest?.replace(/if\(typeof factory !== "function"\).*/, '') : code;
  },
  sharing: (code) => (/\bcase "/.test(code) ? code : sharing),
};

/** The host and the stock entry each initialise a container once, and it has no remotes to get from. */
const trimContainer = (code: string) =>
  code.replace(/^.*(\boldScope\b|__webpack_require__\.R = |if \(!__webpack_require__\.S\)).*$/gm, '');

/**
 * webpack gives every container the code to match version ranges and to provide packages, which ours never do.
 * Leaving it out saves a third of a logo. Code that is not as expected is left as it is.
 */
export function trimShareRuntimePlugin(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('mullion', (compilation) => {
    const { renderModuleContent } =
      webpack.javascript.JavascriptModulesPlugin.getCompilationHooks(compilation);
    renderModuleContent.tap('mullion', (source, module) =>
      module.identifier().startsWith('container entry')
        ? new webpack.sources.RawSource(trimContainer(String(source.source())))
        : source,
    );
    compilation.hooks.runtimeModule.tap('mullion', (module) => {
      const trim = trimmers[module.name];
      if (!trim) return;
      const generate = (module.generate as () => string | null).bind(module);
      module.generate = () => trim(generate() ?? '');
    });
  });
}
