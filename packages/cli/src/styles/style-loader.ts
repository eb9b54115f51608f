import { dirname, relative, sep } from 'node:path';
import type { LoaderContext } from 'webpack';
import { announcement } from '../build/announcement-plugin.ts';
import type { Project } from '../project/read-project.ts';
import { compileStyles } from './compile-styles.ts';

// The host scopes a module's styles and drops them with the module. A shell's are the page's own.
const apply = {
  module: `${announcement}.styles.push(css);\n${announcement}.onStyle?.(css);`,
  shell:
    'const sheet = new CSSStyleSheet();\nsheet.replaceSync(css);\ndocument.adoptedStyleSheets.push(sheet);',
};

/** Turns a stylesheet into a script that applies it and exports its class names. webpack needs a default export. */
export default async function styleLoader(this: LoaderContext<{ project: Project }>): Promise<string> {
  const { project } = this.getOptions();
  const { css, assets, classNames, sources } = await compileStyles(this.resourcePath, project);
  for (const source of sources) this.addDependency(source);

  const quote = JSON.stringify;
  const request = (file: string) => `./${relative(dirname(this.resourcePath), file).replaceAll(sep, '/')}`;
  const text = assets.reduce(
    (code, { placeholder, fragment }, index) =>
      code.replaceAll(quote(placeholder).slice(1, -1), `" + asset${index} + "${fragment}`),
    quote(css),
  );
  return [
    ...assets.map(({ file }, index) => `import asset${index} from ${quote(request(file))};`),
    `const css = ${text};`,
    apply[project.kind],
    `export default ${quote(classNames)};`,
  ].join('\n');
}
