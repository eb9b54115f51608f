import webpack, { type Compiler, type Module } from 'webpack';
import { announcement } from '../build/announcement-plugin.ts';
import { outsideComment, outsideFilter } from './aim-outside.ts';
import { putStylesInPage } from './put-styles-in-page.ts';
import { sharedFontsPlugin } from './shared-fonts-plugin.ts';
import { stylePopUps } from './style-pop-ups.ts';

/** In a page that allows inline styles, imported CSS goes before this element. What libraries add comes after it. */
export const styleMarker = {
  html: '<meta name="mullion-styles" content="">',
  selector: 'meta[name=mullion-styles]',
};

/** Finds a `style` element that is made by the DOM or by JSX, in source and in minified code alike. */
export const makesStyles = /(?:createElement|jsxs?\)?)\(\s*["'`]style["'`]/;
const setsRootStyle = /\b(?:documentElement|body)\.style\.setProperty\b/;

function call(run: (...parts: never[]) => void, ...texts: string[]): string {
  // webpack starts each line with a comment, which would end one of several lines.
  const code = String(run).replace(/^\s*\/\*[^]*?\*\//gm, '');
  return `(${code})(${[announcement, ...texts.map((text) => JSON.stringify(text))].join()});`;
}

class PageStyles extends webpack.RuntimeModule {
  readonly #code: string;

  constructor(code: string) {
    super('page styles', webpack.RuntimeModule.STAGE_TRIGGER);
    this.#code = code;
  }

  override generate(): string {
    return this.#code;
  }
}

/** Adds `putStylesInPage` and `stylePopUps` to the modules that need them, and to no other. */
export function pageStylesPlugin(compiler: Compiler): void {
  sharedFontsPlugin(compiler);
  const kinds = new WeakMap<object, 'imported' | 'packaged' | 'made' | undefined>();
  function kindOf(module: Module) {
    const source =
      module instanceof webpack.NormalModule &&
      module.type.startsWith('javascript') &&
      module.originalSource();
    if (!source) return;
    if (!kinds.has(source)) {
      const code = String(source.source());
      const isImported = module.loaders.some(({ ident }) => ident === 'styles');
      const imported = code.includes(outsideComment) ? 'packaged' : 'imported';
      kinds.set(
        source,
        isImported ? imported : makesStyles.test(code) || setsRootStyle.test(code) ? 'made' : undefined,
      );
    }
    return kinds.get(source);
  }

  compiler.hooks.thisCompilation.tap('mullion', (compilation) => {
    compilation.hooks.additionalTreeRuntimeRequirements.tap('mullion', (chunk) => {
      const found = new Set([...compilation.modules].map(kindOf));
      const hasBoth = (found.has('imported') || found.has('packaged')) && found.has('made');
      const code =
        (hasBoth ? call(putStylesInPage, styleMarker.selector) : '') +
        (found.has('packaged') ? call(stylePopUps, outsideComment, outsideFilter) : '');
      if (chunk.canBeInitial() && code) compilation.addRuntimeModule(chunk, new PageStyles(code));
    });
  });
}
