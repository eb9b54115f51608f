import { readFileSync } from 'node:fs';
import type { SourceMapPayload } from 'node:module';
import { dirname, extname, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import type { LoaderContext } from 'webpack';
import { announcement } from '../build/announcement-plugin.ts';
import { allowsInlineStyles } from '../page/content-security-policy.ts';
import type { Project } from '../project/read-project.ts';
import type { Mode } from '../project/read-toolchain.ts';
import { shortHash } from '../release/short-hash.ts';
import { queryWith } from '../sources/file-kinds.ts';
import { compileStyles } from './compile-styles.ts';
import { createStyleLocator } from './locate-style.ts';
import { styleMarker } from './page-styles-plugin.ts';

interface Options {
  readonly project: Project;
  readonly mode: Mode;
}

const quote = JSON.stringify;

/** The code that applies `css`. The host adds and removes a module's styles and a library's, but not a page's. */
function applyIn({ project, mode }: Options, classNames: object): string {
  if (project.kind === 'module') {
    return mode === 'development'
      ? `const { hot, styles } = ${announcement};
        const index = hot?.placeStyles(__webpack_module__, ${quote(quote(classNames))}) ?? styles.length;
        styles[index] = css;
        ${announcement}.onStyle?.(css, index);`
      : `${announcement}.styles.push(css);\n${announcement}.onStyle?.(css);`;
  }
  if (project.library !== undefined) {
    const root = `[data-mullion-host="${project.library}"]`;
    // Safari 26.0 to 26.3 apply nothing in `@scope` to a field, so WebKit also gets the rules nested.
    return String.raw`const { sheet } = ${announcement};
      sheet.insertRule(${quote(`@scope (${root}){`)} + css + "}", sheet.cssRules.length);
      if (/Apple/.test(navigator.vendor))
        sheet.insertRule(${quote(`:where(${root}){`)} + css.replace(/:scope\b/g, "&[data-mullion-host]") + "}", sheet.cssRules.length);`;
  }
  // An adopted sheet comes after every element, and so would win over the styles that a library makes.
  return allowsInlineStyles(project)
    ? `const style = document.createElement("style");\nstyle.append(css);\n` +
        `document.head.insertBefore(style, document.head.querySelector(${quote(styleMarker.selector)}));`
    : 'const sheet = new CSSStyleSheet();\nsheet.replaceSync(css);\ndocument.adoptedStyleSheets.push(sheet);';
}

/** Turns a stylesheet into a script that applies it and exports its class names. webpack needs a default export. */
export default async function styleLoader(
  this: LoaderContext<Options>,
  code: string,
  map?: SourceMapPayload | string,
): Promise<string> {
  const options = this.getOptions();
  const has = (query: string) => queryWith(query).test(this.resourceQuery);
  if (has('as-css')) return quote(code);
  const isText = has('inline') || has('url');
  const read = async (file: string) =>
    file.endsWith('.css')
      ? readFileSync(file, 'utf8')
      : (JSON.parse(String(await promisify(this.loadModule)(`${file}?as-css`))) as string);
  const { css, assets, classNames, sources, warnings } = await compileStyles({
    ...options,
    file: this.resourcePath,
    code,
    map: typeof map === 'string' ? (JSON.parse(map) as SourceMapPayload) : map,
    isText,
    read,
    locate: createStyleLocator(this),
  }).finally(() => forgetFolder(this, options.project.folder));
  for (const source of sources) this.addDependency(source);
  for (const warning of warnings) this.emitWarning(new Error(warning));

  if (has('url')) {
    const emit = (bytes: Buffer, ending: string) => {
      const name = shortHash(bytes, 12) + ending;
      this.emitFile(`assets/${name}`, bytes);
      return name;
    };
    const whole = assets.reduce((text, { placeholder, file, fragment }) => {
      this.addDependency(file);
      return text.replaceAll(placeholder, emit(readFileSync(file), extname(file)) + fragment);
    }, css);
    return `export default __webpack_public_path__ + "assets/${emit(Buffer.from(whole), '.css')}";`;
  }

  const request = (file: string) => `./${relative(dirname(this.resourcePath), file).replaceAll(sep, '/')}`;
  const text = assets.reduce(
    (code, { placeholder, fragment }, index) =>
      code.replaceAll(quote(placeholder).slice(1, -1), `" + asset${index} + "${fragment}`),
    quote(css),
  );
  const names = Object.entries(classNames).filter(([name]) => /^(?!default$)[a-z_$][\w$]*$/i.test(name));
  return [
    ...assets.map(({ file }, index) => `import asset${index} from ${quote(`${request(file)}?url&asset`)};`),
    `const css = ${text};`,
    ...(isText
      ? ['export default css;']
      : [
          applyIn(options, classNames),
          `export default ${quote(classNames)};`,
          ...names.map(
            ([name, value], at) => `const name${at} = ${quote(value)}; export { name${at} as ${name} };`,
          ),
        ]),
  ].join('\n');
}

/** Tailwind asks to watch the project's own files, which webpack takes for all below it, even node_modules. */
function forgetFolder(loader: LoaderContext<Options>, folder: string) {
  const [files, folders, missing] = [
    loader.getDependencies(),
    loader.getContextDependencies(),
    loader.getMissingDependencies(),
  ];
  if (!folders.includes(folder)) return;
  loader.clearDependencies();
  for (const file of files) loader.addDependency(file);
  for (const other of folders) if (other !== folder) loader.addContextDependency(other);
  for (const file of missing) loader.addMissingDependency(file);
}
