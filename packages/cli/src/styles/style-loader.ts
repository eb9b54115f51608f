import { dirname, relative, sep } from 'node:path';
import type { LoaderContext } from 'webpack';
import { announcement } from '../build/announcement-plugin.ts';
import type { Project } from '../project/read-project.ts';
import { compileStyles } from './compile-styles.ts';

/** The code that applies `css`. The host adds and removes a module's styles and a library's, but not a page's. */
function applyIn(project: Project): string {
  if (project.kind === 'module') return `${announcement}.styles.push(css);\n${announcement}.onStyle?.(css);`;
  if (project.library === undefined) {
    return 'const sheet = new CSSStyleSheet();\nsheet.replaceSync(css);\ndocument.adoptedStyleSheets.push(sheet);';
  }
  const scope = JSON.stringify(`@scope ([data-mullion-host="${project.library}"]){`);
  return `const { sheet } = ${announcement};\nsheet.insertRule(${scope} + css + "}", sheet.cssRules.length);`;
}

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
    applyIn(project),
    `export default ${quote(classNames)};`,
  ].join('\n');
}
