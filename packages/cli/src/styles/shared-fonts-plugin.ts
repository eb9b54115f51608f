import { relative } from 'node:path';
import webpack, { type Compiler } from 'webpack';
import { scriptFile } from '../sources/file-kinds.ts';
import { isPackageFile } from './keep-package-rules.ts';
import { readOwnStyles } from './read-own-styles.ts';
import { fontsAskedFor, fontsIn } from './rename-fonts.ts';

/** Warns if a module's script names a font that its `src` defines, as only stylesheets get the font's own name. */
export function sharedFontsPlugin(compiler: Compiler): void {
  const folder = compiler.context;
  compiler.hooks.thisCompilation.tap('mullion', (compilation) => {
    compilation.hooks.finishModules.tap('mullion', (modules) => {
      const fonts = readOwnStyles({ folder }).flatMap(({ text }) => fontsIn(text));
      if (fonts.length === 0) return;
      for (const module of modules) {
        if (!(module instanceof webpack.NormalModule)) continue;
        const { resource } = module;
        if (!scriptFile.test(resource) || isPackageFile(folder, resource)) continue;
        for (const font of fontsAskedFor(String(module.originalSource()?.source()), fonts)) {
          const message =
            `${relative(folder, resource)} names the font '${font}', so it may get another team's font of that name. ` +
            `Use a class, or a variable that your CSS sets, such as --font: '${font}'.`;
          compilation.warnings.push(new webpack.WebpackError(message));
        }
      }
    });
  });
}
