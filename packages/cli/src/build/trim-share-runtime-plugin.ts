import webpack, { type Compiler } from 'webpack';

/** The host and the stock entry each offer one version of every share, which they have loaded. */
const consume = (keysById: string) => `for (const [id, key] of Object.entries({ ${keysById} }))
  __webpack_require__.m[id] = (module) => module.exports = Object.values(__webpack_require__.S.default[key])[0].get()();`;

/** What is left of webpack's own for a container that provides nothing and has no remotes. */
const sharing = '__webpack_require__.S = {}; __webpack_require__.I = () => {};';

const trimmers: Record<string, (code: string) => string> = {
  consumes(code) {
    const calls = [...code.matchAll(/^\s*(\S+): \(\) => \((load\w*\(.*)$/gm)];
    const keys = calls.map(([, , call = '']) => /^load\("default", ("[^"]+"), false\)/.exec(call)?.[1]);
    // A share with a range or a fallback, which a team's own plugin may add, needs all of webpack's code.
    const isPlain = keys.length > 0 && keys.every(Boolean);
    return isPlain ? consume(calls.map(([, id], at) => `${id}: ${keys[at]}`).join()) : code;
  },
  sharing: (code) => (/\bcase "/.test(code) ? code : sharing),
};

/** It exposes one module, is initialised once, and has no remotes to get from. */
function trimContainer(code: string) {
  const [, name, load] =
    /^const moduleMap = {\s*("[^"]+"): \(\) => {\s*return (.*);\s*}\s*};/.exec(code) ?? [];
  if (!load) return code;
  return `exports.get = async (name) => {
  if (name !== ${name}) throw new Error('Module "' + name + '" does not exist in container.');
  return ${load};
};
exports.init = (scope, seen) => (__webpack_require__.S.default = scope, __webpack_require__.I("default", seen));`;
}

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
